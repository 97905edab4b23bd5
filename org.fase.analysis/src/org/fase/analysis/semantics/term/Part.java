package org.fase.analysis.semantics.term;

import java.util.List;
import org.fase.analysis.result.SourceRange;

/** What a component that was translated from an algorithm stands for, in one of its states. Users see this in place of its term. */
public sealed interface Part {
    /** The same in all states, such as {@code P(1)} or {@code level[0]}. */
    String name();

    /** A process's line and locals, a variable's value, or a channel's contents. */
    String state();

    /** Whether a step of it is one of a statement. The others only join in, or do nothing. */
    default boolean isRunning() {
        return this instanceof Process;
    }

    /** @param statement the one that the process is about to take a step of */
    record Process(String name, String state, SourceRange statement) implements Part {}

    /** A process that has come to its end. */
    record Ended(String name) implements Part {
        @Override
        public String state() {
            return "ended";
        }
    }

    /** Stands for the parallel operators between the other parts. */
    record Whole(String name) implements Part {
        @Override
        public String state() {
            return "";
        }
    }

    /**
     * A shared variable, or one element of an array.
     *
     * @param declared the name without the indices
     * @param value 1 or 0 for a {@code bool}
     */
    record Variable(String name, String state, String declared, List<Long> indices, long value) implements Part {
        public Variable {
            indices = List.copyOf(indices);
        }
    }

    /** The messages of a channel. */
    record Channel(String name, String state) implements Part {
        /** What a channel calls its part in a {@code receive}. */
        public static final String DELIVERY = "deliver";
    }

    /** The time left to the oldest message of the channel that is the component before this one. */
    record Clock(String name, String state) implements Part {}
}
