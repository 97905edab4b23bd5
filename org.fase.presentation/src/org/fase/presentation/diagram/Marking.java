package org.fase.presentation.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.runtime.RunContext;

/** The states and transitions that a run highlights. */
final class Marking {
    private final CycleKind cycleKind;
    private final int[] transitions;
    private Witness witness;
    private final Map<Integer, Label> ownActions = new HashMap<>();
    private final Map<Integer, Highlight> ofStates = new HashMap<>();
    private final Map<Integer, Highlight> ofTransitions = new HashMap<>();

    Marking(Rts rts, Run run, CycleKind cycleKind) {
        this.cycleKind = cycleKind;
        transitions = Run.concat(Run.concat(run.prefix(), run.cycle()), run.suffix());
        mark(rts, transitions, Highlight.PATH);
        mark(rts, run.cycle(), Highlight.CYCLE);
    }

    Marking(Rts rts, Witness witness, CycleKind cycleKind, Monitor monitor) {
        this(rts, WitnessLocator.of(rts, witness, new RunContext(Limits.DEFAULT, monitor)), cycleKind);
        this.witness = witness;
        List<Step> steps = witness.steps();
        for (int index = 0; index < transitions.length; index++) {
            Label label = steps.get(index).label();
            if (label.kind() == Label.Kind.VISIBLE && !label.detailed().equals(label.action())) {
                ownActions.put(transitions[index], label);
            }
        }
    }

    static Marking none(Rts rts) {
        return new Marking(rts, Run.finite(new int[0]), CycleKind.NONE);
    }

    /** Once a request has come in, an endless cycle is bad if it takes more of them, and else catastrophic if it takes time. */
    static Marking of(Rts rts, Witness witness, Monitor monitor) {
        List<Label> cycle = witness.cycle().stream().map(Step::label).toList();
        CycleKind kind = CycleKind.NONE;
        if (witness.repetitions().isInfinite()
                && witness.steps().stream().map(Step::label).anyMatch(Label.IN::equals)) {
            if (cycle.contains(Label.IN)) {
                kind = CycleKind.BAD;
            } else if (cycle.stream().anyMatch(Label::isTimeStep)) {
                kind = CycleKind.CATASTROPHIC;
            }
        }
        return new Marking(rts, witness, kind, monitor);
    }

    /** The labels of those transitions of a witness whose action was relabelled to in or out. */
    Map<Integer, Label> ownActions() {
        return ownActions;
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
