package org.fase.presentation.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.GraphRun;
import org.fase.analysis.source.ProcessGraph;

/** The states and transitions that a run highlights. */
final class Marking {
    private final CycleKind cycleKind;
    private final int[] transitions;
    private Witness witness;
    /** For each step of the compact witness, how many of the transitions have been taken after it. */
    private int[] stepEnds;

    private final Map<Integer, String> ownLabels = new HashMap<>();
    private final Map<Integer, Highlight> ofStates = new HashMap<>();
    private final Map<Integer, Highlight> ofTransitions = new HashMap<>();

    Marking(Rts rts, GraphRun found) {
        cycleKind = switch (found.role()) {
            case BAD_CYCLE -> CycleKind.BAD;
            case CATASTROPHIC_CYCLE -> CycleKind.CATASTROPHIC;
            case DEADLOCK, ERROR, OTHER -> CycleKind.NONE;
        };
        Run run = found.run();
        transitions = Run.concat(Run.concat(run.prefix(), run.cycle()), run.suffix());
        mark(rts, transitions, Highlight.PATH);
        mark(rts, run.cycle(), Highlight.CYCLE);
    }

    Marking(ProcessGraph graph, Witness witness, Monitor monitor) {
        this(graph.rts(), graph.locate(witness, new RunContext(Limits.DEFAULT, monitor)));
        this.witness = witness;
        List<Step> steps = witness.compact().steps();
        stepEnds = new int[steps.size()];
        int end = 0;
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            end += graph.isOneRun() ? 1 : (int) step.transitions();
            stepEnds[index] = end;
            if (!step.label().ownAction().isEmpty() || graph.isOneRun() && step.units() > 1) {
                ownLabels.put(transitions[end - 1], TraceText.of(step));
            }
        }
    }

    static Marking none(Rts rts) {
        return new Marking(rts, new GraphRun(Run.finite(new int[0]), Witness.Role.OTHER));
    }

    /** The labels of those transitions of a witness that say more than the graph's: a relabelled in or out, or a whole wait. */
    Map<Integer, String> ownLabels() {
        return ownLabels;
    }

    /** How many of the {@link #transitions()} so many steps take; 0 if the run has fewer steps. */
    int transitionsIn(int stepsTaken) {
        if (stepsTaken < 1 || stepsTaken > (stepEnds == null ? transitions : stepEnds).length) {
            return 0;
        }
        return stepEnds == null ? stepsTaken : stepEnds[stepsTaken - 1];
    }

    Optional<Witness> witness() {
        return Optional.ofNullable(witness);
    }

    boolean isOf(Witness other) {
        return other == witness;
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
