package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Booleans;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.Variable;

/** Tells conditions from numbers. Both are held as integers, a condition as 1 or 0. */
public final class Types {
    private Types() {}

    /** Whether the name stands for a condition. */
    public static boolean isCondition(Variable variable) {
        if (variable instanceof StoredVariable stored) {
            return stored.getType() instanceof Booleans;
        }
        return BuiltIns.TRUTH_VALUES.contains(variable)
                || variable.eContainer() instanceof IndexRange range && range.getValues() instanceof Booleans;
    }
}
