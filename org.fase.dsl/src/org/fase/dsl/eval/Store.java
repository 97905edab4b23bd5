package org.fase.dsl.eval;

import java.util.OptionalLong;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Reference;

/** The values that change during a run: those of variables and counters. */
@FunctionalInterface
public interface Store {
    /** For the expressions that can name neither. */
    Store EMPTY = (use, indices) -> {
        throw new IllegalArgumentException("'" + use.getTarget().getName() + "' has no value.");
    };

    /** @param indices those of an array's element, or the arguments of a counter */
    long valueOf(Reference use, long[] indices);

    /** The value of a part of the expression that has been evaluated before, as by an earlier step of a process. */
    default OptionalLong known(Expression part) {
        return OptionalLong.empty();
    }
}
