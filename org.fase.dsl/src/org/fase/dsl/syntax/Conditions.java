package org.fase.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Term;

/** The conditions of assertions, which alone can name counters, and shared variables outside their algorithm. */
public final class Conditions {
    private Conditions() {}

    /** The C of {@code always}, {@code leaves}, {@code while} or {@code unless}. */
    public static Optional<Expression> of(Property property) {
        if (property instanceof Always always) {
            return Optional.ofNullable(always.getCondition());
        }
        if (property instanceof Leaves leaves) {
            return Optional.ofNullable(leaves.getCondition());
        }
        if (property instanceof Performs performs) {
            return Optional.ofNullable(performs.getCondition());
        }
        return property instanceof DeadlockFree free ? Optional.ofNullable(free.getCondition()) : Optional.empty();
    }

    /** The claim whose condition the element is, or is a part of. */
    public static Optional<Claim> claimAround(EObject element) {
        for (EObject part = element; part != null; part = part.eContainer()) {
            if (part.eContainer() instanceof Property property && of(property).orElse(null) == part) {
                return Optional.ofNullable((Claim) property.eContainer());
            }
        }
        return Optional.empty();
    }

    /** The algorithm whose shared variables the claim's condition sees: its process, if that is just the name of one. */
    public static Optional<Algorithm> algorithmOf(Claim claim) {
        Term process = claim.getProcess();
        while (process instanceof Group group) {
            process = group.getBody();
        }
        return process instanceof Call call && call.getTarget() instanceof Algorithm algorithm
                ? Optional.of(algorithm)
                : Optional.empty();
    }
}
