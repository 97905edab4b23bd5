package org.fase.analysis.term;

import java.util.Arrays;
import java.util.Set;

/** A name with its arguments. */
final class Call extends Term {
    final Definition definition;
    final long[] arguments;

    Call(Definition definition, long[] arguments) {
        super(hashOf(definition, arguments), Set.of());
        this.definition = definition;
        this.arguments = arguments;
    }

    private static int hashOf(Definition definition, long[] arguments) {
        int hash = definition.name().hashCode();
        for (long argument : arguments) {
            hash = mix(hash, Long.hashCode(argument));
        }
        return hash;
    }

    @Override
    boolean hasPartsOf(Term other) {
        Call call = (Call) other;
        return definition == call.definition && Arrays.equals(arguments, call.arguments);
    }

    @Override
    public String toString() {
        return definition.name() + (arguments.length == 0 ? "" : CallText.arguments(arguments, ", "));
    }
}
