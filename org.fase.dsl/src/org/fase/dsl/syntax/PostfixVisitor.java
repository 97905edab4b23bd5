package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.PostfixOperator;
import org.fase.dsl.pafas.Relabelling;

/** One method for each operator that follows a process. See {@link TermVisitor}. */
public interface PostfixVisitor<R> {
    R relabelling(Relabelling relabelling);

    R hiding(Hiding hiding);

    /** Calls the method for the element's form. */
    default R visit(PostfixOperator element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.RELABELLING -> relabelling((Relabelling) element);
            case PafasPackage.HIDING -> hiding((Hiding) element);
            default ->
                throw new IllegalArgumentException(
                        "PostfixVisitor has no method for " + element.eClass().getName());
        };
    }
}
