package org.fase.analysis.semantics.term;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A name with its arguments. */
final class Call extends Atom {
    final Definition definition;
    final long[] arguments;

    Call(Definition definition, long[] arguments) {
        super(hashOf(definition, arguments), Set.of());
        this.definition = definition;
        this.arguments = arguments;
    }

    CallText text() {
        return CallText.of(definition.name(), arguments);
    }

    private static int hashOf(Definition definition, long[] arguments) {
        int hash = definition.name().hashCode();
        for (long argument : arguments) {
            hash = mix(hash, Long.hashCode(argument));
        }
        return hash;
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        throw new IllegalStateException("a name has no moves before it is unfolded");
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.call(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Call call = (Call) other;
        return definition == call.definition && Arrays.equals(arguments, call.arguments);
    }

    @Override
    public String toString() {
        return CallText.spell(definition.name(), arguments);
    }
}
