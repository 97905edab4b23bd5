package org.fase.analysis.generate;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The names that a part of a generated algorithm may use.
 *
 * @param labels those that a goto may jump to
 */
record Scope(List<Variable> variables, List<String> labels, boolean inLoop) {
    enum Kind {
        SHARED,
        LOCAL,
        INDEX
    }

    record Type(String text, int low, int high) {
        static final Type BOOL = new Type("bool", 0, 1);
        static final Type COLOUR = new Type("Colour", 0, 2);
        static final Type BIT = of(0, 1);
        static final Type SMALL = of(0, 2);
        static final Type SIGNED = of(-1, 1);
        static final Type WIDE = of(-1_000_000_000, 1_000_000_000);

        static Type of(int low, int high) {
            return new Type(low + ".." + high, low, high);
        }

        boolean fitsInto(Type other) {
            return equals(BOOL) == other.equals(BOOL) && other.low <= low && high <= other.high;
        }
    }

    record Variable(String name, Kind kind, List<Type> dimensions, Type type) {
        boolean isShared() {
            return kind == Kind.SHARED;
        }
    }

    List<Variable> variables(Predicate<Variable> wanted) {
        return variables.stream().filter(wanted).toList();
    }

    Scope only(Predicate<Variable> kept) {
        return new Scope(variables(kept), labels, inLoop);
    }

    Scope withoutShared() {
        return only(variable -> !variable.isShared());
    }

    Scope with(Variable variable) {
        return new Scope(Stream.concat(variables.stream(), Stream.of(variable)).toList(), labels, inLoop);
    }

    Scope withIndex(String name, Type type) {
        return with(new Variable(name, Kind.INDEX, List.of(), type));
    }

    Scope withLabel(String label) {
        return new Scope(
                variables, Stream.concat(labels.stream(), Stream.of(label)).toList(), inLoop);
    }

    Scope insideLoop() {
        return new Scope(variables, labels, true);
    }
}
