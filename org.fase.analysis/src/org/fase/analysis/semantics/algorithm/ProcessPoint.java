package org.fase.analysis.semantics.algorithm;

import java.util.Arrays;
import java.util.Optional;
import org.fase.analysis.control.InputException;

/**
 * A state of a process: an equation at which it rests between two steps, with values for the slots.
 *
 * @param values nobody may change them
 * @param error present if the process has failed at that equation. It counts only if a run gets here
 */
record ProcessPoint(ProcessInstance process, int equation, long[] values, Optional<InputException> error) {
    @Override
    public boolean equals(Object other) {
        return other instanceof ProcessPoint point
                && process == point.process
                && equation == point.equation
                && Arrays.equals(values, point.values)
                && error.map(Throwable::getMessage).equals(point.error.map(Throwable::getMessage));
    }

    @Override
    public int hashCode() {
        int hash = process.name().hashCode() + equation;
        for (long value : values) {
            // A large odd factor keeps tuples of small values apart.
            hash = hash * 0x9E3779B1 + Long.hashCode(value);
        }
        return hash;
    }
}
