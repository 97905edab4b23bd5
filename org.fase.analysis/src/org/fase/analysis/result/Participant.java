package org.fase.analysis.result;

import java.util.List;

/**
 * The part of one component in a step.
 *
 * @param component its index among the components of a state
 * @param action as the component's term has it, before any relabelling
 * @param read whether the component offers the action as a read
 * @param sources where its prefixes are written
 */
public record Participant(int component, String action, boolean read, List<SourceRange> sources) {
    public Participant {
        sources = List.copyOf(sources);
    }
}
