package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.FasterThan;
import org.fase.dsl.pafas.Implements;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Never;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Passes;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.TakesAtMost;

/** One method for each thing that an assertion can say of a process. See {@link TermVisitor}. */
public interface PropertyVisitor<R> {
    R deadlockFree(DeadlockFree property);

    R never(Never property);

    R implementsSpecification(Implements property);

    R answers(Answers property);

    R fasterThan(FasterThan property);

    R passes(Passes property);

    R takesAtMost(TakesAtMost property);

    R always(Always property);

    R leaves(Leaves property);

    R performs(Performs property);

    /** Calls the method for the element's form. */
    default R visit(Property element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.DEADLOCK_FREE -> deadlockFree((DeadlockFree) element);
            case PafasPackage.NEVER -> never((Never) element);
            case PafasPackage.IMPLEMENTS -> implementsSpecification((Implements) element);
            case PafasPackage.ANSWERS -> answers((Answers) element);
            case PafasPackage.FASTER_THAN -> fasterThan((FasterThan) element);
            case PafasPackage.PASSES -> passes((Passes) element);
            case PafasPackage.TAKES_AT_MOST -> takesAtMost((TakesAtMost) element);
            case PafasPackage.ALWAYS -> always((Always) element);
            case PafasPackage.LEAVES -> leaves((Leaves) element);
            case PafasPackage.PERFORMS -> performs((Performs) element);
            default ->
                throw new IllegalArgumentException(
                        "PropertyVisitor has no method for " + element.eClass().getName());
        };
    }
}
