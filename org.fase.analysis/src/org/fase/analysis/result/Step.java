package org.fase.analysis.result;

import java.util.List;

/**
 * One transition of a witness. A saved RTS does not know sources or components, so its steps have empty lists.
 *
 * @param term the state reached, with the user's process names; a very long term is cut short with {@code ...}
 * @param sources the prefixes that took part; empty for a time step
 * @param components the state reached, component by component
 * @param changed the indices of the components whose term the step changed, ascending
 * @param participants for an action, the components that took part. For a time step, the prefixes that used up the
 *     unit: of each transition that was possible but not yet urgent, those that had the most time left
 */
public record Step(
        Label label,
        String term,
        List<SourceRange> sources,
        List<ComponentState> components,
        List<Integer> changed,
        List<Participant> participants) {
    public Step {
        sources = List.copyOf(sources);
        components = List.copyOf(components);
        changed = List.copyOf(changed);
        participants = List.copyOf(participants);
    }

    /** A step whose components are not known. */
    public Step(Label label, String term, List<SourceRange> sources) {
        this(label, term, sources, List.of(), List.of(), List.of());
    }
}
