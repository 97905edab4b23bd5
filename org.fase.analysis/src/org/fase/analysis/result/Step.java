package org.fase.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One transition of a witness. All but its label is worked out when it is first asked for, as few steps of a long run are
 * ever looked at. A saved RTS does not know sources or components, so its steps have empty lists.
 *
 * @param describer asked at most once, by any thread
 */
public record Step(Label label, Supplier<Description> describer) {
    /** What a step says besides its label; see the accessors of {@link Step}. */
    public record Description(
            String term,
            List<SourceRange> sources,
            List<ComponentState> components,
            List<Integer> changed,
            List<Participant> participants,
            Optional<StateKey> target) {
        public Description {
            sources = List.copyOf(sources);
            components = List.copyOf(components);
            changed = List.copyOf(changed);
            participants = List.copyOf(participants);
        }
    }

    public Step {
        describer = describer instanceof Remembered ? describer : new Remembered(describer, null);
    }

    public Step(Label label, Description description) {
        this(label, new Remembered(null, description));
    }

    public Step(
            Label label,
            String term,
            List<SourceRange> sources,
            List<ComponentState> components,
            List<Integer> changed,
            List<Participant> participants) {
        this(label, new Description(term, sources, components, changed, participants, Optional.empty()));
    }

    /** A step whose components are not known. */
    public Step(Label label, String term, List<SourceRange> sources) {
        this(label, term, sources, List.of(), List.of(), List.of());
    }

    /** The state reached, with the user's process names; a very long term is cut short with {@code ...}. */
    public String term() {
        return describer.get().term();
    }

    /** The prefixes that took part; empty for a time step. */
    public List<SourceRange> sources() {
        return describer.get().sources();
    }

    /** The state reached, component by component. */
    public List<ComponentState> components() {
        return describer.get().components();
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
        return describer.get().target();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Step step && Objects.equals(label, step.label) && shown().equals(step.shown());
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, shown());
    }

    @Override
    public String toString() {
        return "Step[label=" + label + ", term=" + term() + ", sources=" + sources() + ", components=" + components()
                + ", changed=" + changed() + ", participants=" + participants() + "]";
    }

    private List<Object> shown() {
        return Arrays.asList(term(), sources(), components(), changed(), participants());
    }

    /** Keeps the description once it is made, and lets go of what it was made from. */
    private static final class Remembered implements Supplier<Description> {
        private Supplier<Description> source;
        private Description description;

        Remembered(Supplier<Description> source, Description description) {
            this.source = source;
            this.description = description;
        }

        @Override
        public synchronized Description get() {
            if (description == null) {
                description = source.get();
                source = null;
            }
            return description;
        }
    }
}
