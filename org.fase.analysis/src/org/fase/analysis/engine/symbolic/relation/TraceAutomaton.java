package org.fase.analysis.engine.symbolic.relation;

import java.util.List;
import java.util.Map;
import org.fase.analysis.result.Label;

/**
 * A deterministic automaton over visible actions. It starts in state 0, and allows every trace that it can follow.
 *
 * @param successors for each state, where each action that it allows leads
 */
public record TraceAutomaton(List<Map<Label, Integer>> successors) {
    public int size() {
        return successors.size();
    }
}
