package org.fase.presentation.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;

/** The states and transitions that a run highlights. */
final class Marking {
    private final CycleKind cycleKind;
    private final int[] transitions;
    private final Map<Integer, Highlight> ofStates = new HashMap<>();
    private final Map<Integer, Highlight> ofTransitions = new HashMap<>();

    Marking(Rts rts, Run run, CycleKind cycleKind) {
        this.cycleKind = cycleKind;
        transitions = Run.concat(Run.concat(run.prefix(), run.cycle()), run.suffix());
        mark(rts, transitions, Highlight.PATH);
        mark(rts, run.cycle(), Highlight.CYCLE);
    }

    /** The endless cycle of an analysis's witness is catastrophic or bad, according to whether it takes requests. */
    static Marking of(Rts rts, Run run) {
        List<Label> cycle = Arrays.stream(run.cycle()).mapToObj(rts::label).toList();
        CycleKind kind = CycleKind.NONE;
        if (run.repetitions().isInfinite() && cycle.contains(Label.IN)) {
            kind = CycleKind.BAD;
        } else if (run.repetitions().isInfinite() && cycle.stream().anyMatch(Label::isTimeStep)) {
            kind = CycleKind.CATASTROPHIC;
        }
        return new Marking(rts, run, kind);
    }

    CycleKind cycleKind() {
        return cycleKind;
    }

    /** The prefix, one round of the cycle, and the suffix. */
    int[] transitions() {
        return transitions;
    }

    Highlight ofState(int state) {
        return ofStates.getOrDefault(state, Highlight.NONE);
    }

    Highlight ofTransition(int transition) {
        return ofTransitions.getOrDefault(transition, Highlight.NONE);
    }

    private void mark(Rts rts, int[] part, Highlight highlight) {
        for (int transition : part) {
            ofTransitions.put(transition, highlight);
            ofStates.put(rts.source(transition), highlight);
            ofStates.put(rts.target(transition), highlight);
        }
    }
}
