package org.fase.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * One transition of a witness, or a wait: several time steps in a row that have the same label. All but its label is worked out when it is first asked for, as few steps of a long run are
 * ever looked at. A saved RTS does not know sources or components, so its steps have empty lists.
 *
 * @param units how many time steps it stands for; 0 for an action
 * @param describer asked at most once, by any thread
 */
public record Step(Label label, long units, Supplier<Description> describer) {
    /**
     * What a step says besides its label; see the accessors of {@link Step}.
     *
     * @param reached asked at most once. It costs as much as the state is wide, and a walk along a run seldom needs it
     */
    public record Description(
            List<SourceRange> sources,
            List<Integer> changed,
            List<Participant> participants,
            Supplier<Reached> reached) {
        public Description {
            sources = List.copyOf(sources);
            changed = List.copyOf(changed);
            participants = List.copyOf(participants);
            reached = new Remembered<>(reached);
        }
    }

    /** The state after a step. */
    public record Reached(String term, List<ComponentState> components, Optional<StateKey> key) {
        public Reached {
            components = List.copyOf(components);
        }
    }

    /** @throws IllegalArgumentException if the units do not suit the label; a wait is made by {@link #waiting} */
    public Step {
        if (units != unitsOfOne(label) && !(describer instanceof Wait)) {
            throw new IllegalArgumentException("one step " + label + " cannot take " + units + " time units");
        }
        describer =
                describer instanceof Remembered || describer instanceof Wait ? describer : new Remembered<>(describer);
    }

    /** An action, or a single time step. */
    public Step(Label label, Supplier<Description> describer) {
        this(label, unitsOfOne(label), describer);
    }

    public Step(Label label, Description description) {
        this(label, () -> description);
    }

    public Step(
            Label label,
            String term,
            List<SourceRange> sources,
            List<ComponentState> components,
            List<Integer> changed,
            List<Participant> participants) {
        this(label, sources, changed, participants, new Reached(term, components, Optional.empty()));
    }

    private Step(
            Label label,
            List<SourceRange> sources,
            List<Integer> changed,
            List<Participant> participants,
            Reached reached) {
        this(label, new Description(sources, changed, participants, () -> reached));
    }

    /** A step whose components are not known. */
    public Step(Label label, String term, List<SourceRange> sources) {
        this(label, term, sources, List.of(), List.of(), List.of());
    }

    /**
     * So many time steps in a row. The wait reaches the state that the last of them does. It changes the components, and has the
     * participants, of the first, as time changes nothing later that it does not change at once.
     *
     * @param timeStep describes the first time step for 0, the second for 1, and so on; asked by any thread
     * @throws IllegalArgumentException unless the label is that of a time step, and there is at least one unit
     */
    public static Step waiting(Label label, long units, LongFunction<Description> timeStep) {
        if (!label.isTimeStep() || units < 1) {
            throw new IllegalArgumentException("there is no wait of " + units + " steps " + label);
        }
        return units == 1
                ? new Step(label, () -> timeStep.apply(0))
                : new Step(label, units, new Wait(units, timeStep));
    }

    /** How many transitions of the RTS it stands for: its units, or 1 for an action. */
    public long transitions() {
        return Math.max(1, units);
    }

    /** The part of a wait that starts after so many of its time steps, and has that many. */
    public Step part(long skipped, long length) {
        Objects.checkFromIndexSize(skipped, length, units);
        return length == units ? this : waiting(label, length, index -> timeStep(skipped + index));
    }

    /** Describes one of the time steps that this step stands for. */
    Description timeStep(long index) {
        return describer instanceof Wait wait ? wait.timeStep.apply(index) : describer.get();
    }

    private static long unitsOfOne(Label label) {
        return label != null && label.isTimeStep() ? 1 : 0;
    }

    /** The state reached, with the user's process names; a very long term is cut short with {@code ...}. */
    public String term() {
        return describer.get().reached().get().term();
    }

    /** The prefixes that took part; empty for a time step. */
    public List<SourceRange> sources() {
        return describer.get().sources();
    }

    /** The state reached, component by component. */
    public List<ComponentState> components() {
        return describer.get().reached().get().components();
    }

    /** The indices of the components whose term the step changed, ascending. */
    public List<Integer> changed() {
        return describer.get().changed();
    }

    /**
     * For an action, the components that took part. For a time step, the prefixes that used up the unit: of each transition
     * that was possible but not yet urgent, those that had the most time left.
     */
    public List<Participant> participants() {
        return describer.get().participants();
    }

    /** Which state is reached; empty for a step that was made from text. It plays no part in equality. */
    public Optional<StateKey> target() {
        return describer.get().reached().get().key();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Step step
                        && Objects.equals(label, step.label)
                        && units == step.units
                        && shown().equals(step.shown());
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, units, shown());
    }

    @Override
    public String toString() {
        return "Step[label=" + label + (units > 1 ? ", units=" + units : "") + ", term=" + term() + ", sources="
                + sources() + ", components=" + components() + ", changed=" + changed() + ", participants="
                + participants() + "]";
    }

    private List<Object> shown() {
        return Arrays.asList(term(), sources(), components(), changed(), participants());
    }

    /** Describes a wait as a whole, and each of its time steps. */
    private static final class Wait implements Supplier<Description> {
        private final LongFunction<Description> timeStep;
        private final Remembered<Description> whole;

        Wait(long units, LongFunction<Description> timeStep) {
            this.timeStep = timeStep;
            this.whole = new Remembered<>(() -> between(timeStep.apply(0), () -> timeStep.apply(units - 1)));
        }

        private static Description between(Description first, Supplier<Description> last) {
            return new Description(
                    List.of(),
                    first.changed(),
                    first.participants(),
                    () -> last.get().reached().get());
        }

        @Override
        public Description get() {
            return whole.get();
        }
    }

    /** Keeps a value once it is made, and lets go of what it was made from. */
    private static final class Remembered<T> implements Supplier<T> {
        private Supplier<T> source;
        private T value;

        Remembered(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public synchronized T get() {
            if (value == null) {
                value = source.get();
                source = null;
            }
            return value;
        }
    }
}
