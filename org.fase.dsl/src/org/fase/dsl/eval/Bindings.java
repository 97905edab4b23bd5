package org.fase.dsl.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fase.dsl.pafas.Parameter;

/** The values of the parameters and indices in scope: an immutable list, newest first, that shares its tail. */
public final class Bindings {
    public static final Bindings EMPTY = new Bindings(null, 0, null, 0);

    private final Parameter parameter;
    private final long value;
    private final Bindings outer;
    private final int hash;

    private Bindings(Parameter parameter, long value, Bindings outer, int hash) {
        this.parameter = parameter;
        this.value = value;
        this.outer = outer;
        this.hash = hash;
    }

    public Bindings with(Parameter bound, long boundValue) {
        // A large odd factor keeps tuples of small values apart.
        return new Bindings(bound, boundValue, this, (hash + 1) * 0x9E3779B1 + Long.hashCode(boundValue));
    }

    public long valueOf(Parameter wanted) {
        for (Bindings binding = this; binding != EMPTY; binding = binding.outer) {
            if (binding.parameter == wanted) {
                return binding.value;
            }
        }
        throw new IllegalArgumentException("'" + wanted.getName() + "' has no value.");
    }

    /** Whether the other binds the same parameters to the same values, in the same order. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Bindings bindings) || bindings.hash != hash) {
            return false;
        }
        Bindings mine = this;
        Bindings theirs = bindings;
        while (mine != theirs && mine.parameter == theirs.parameter && mine.value == theirs.value) {
            mine = mine.outer;
            theirs = theirs.outer;
        }
        return mine == theirs;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** "i = 0, j = 2", oldest first. */
    @Override
    public String toString() {
        Deque<String> parts = new ArrayDeque<>();
        for (Bindings binding = this; binding != EMPTY; binding = binding.outer) {
            parts.push(binding.parameter.getName() + " = " + binding.value);
        }
        return String.join(", ", parts);
    }
}
