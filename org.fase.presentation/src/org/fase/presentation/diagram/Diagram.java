package org.fase.presentation.diagram;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.io.RtsFiles;
import org.fase.analysis.io.RtsHeader;
import org.fase.analysis.io.RtsModels;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.performance.WorstCycle;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;

/** What to draw of a graph: a run to highlight, and all the states or those around the run. Immutable. */
public final class Diagram {
    private final ProcessGraph graph;
    private final IntUnaryOperator pending;
    private final Marking marking;
    private final Excerpt excerpt;

    private Diagram(ProcessGraph graph, IntUnaryOperator pending, Marking marking, Excerpt excerpt) {
        this.graph = graph;
        this.pending = pending;
        this.marking = marking;
        this.excerpt = excerpt;
    }

    /** Highlights a catastrophic cycle of a response process, or else its bad cycle, with the path to it. */
    public static Diagram of(ProcessGraph graph, RunContext context) {
        Optional<ResponseProcess> process = ResponseProcess.tryOf(graph.rts(), context);
        Optional<WorstCycle> cycle = graph.hidden().mergedPending()
                ? WorstCycle.ofMerged(graph.rts(), context)
                : process.flatMap(response -> WorstCycle.of(response, context));
        Marking marking = cycle.map(worst -> new Marking(
                        graph.rts(), worst.run(), worst.catastrophic() ? CycleKind.CATASTROPHIC : CycleKind.BAD))
                .orElseGet(() -> new Marking(graph.rts(), Run.finite(new int[0]), CycleKind.NONE));
        IntUnaryOperator pending = process.isPresent() ? process.get()::pending : state -> RtsFiles.NO_PENDING;
        return new Diagram(graph, pending, marking, Excerpt.around(graph.rts(), marking.transitions()));
    }

    /** Highlights that witness instead. The graph must not be minimized, as states are found by their terms. */
    public Diagram withWitness(Witness witness, RunContext context) {
        return with(Marking.of(graph.rts(), WitnessLocator.of(graph.rts(), witness, context)));
    }

    /** As {@link #withWitness}, for the run of a timed test, whose cycle is neither catastrophic nor bad. */
    public Diagram withTestRun(Witness witness, RunContext context) {
        return with(new Marking(graph.rts(), WitnessLocator.of(graph.rts(), witness, context), CycleKind.NONE));
    }

    public ProcessGraph graph() {
        return graph;
    }

    public String title() {
        return Notation.title(emptyModel());
    }

    /** Whether the two draw the same states and transitions, whatever they highlight. */
    public boolean hasShapeOf(Diagram other) {
        return excerpt == other.excerpt;
    }

    /** With more of the transitions from that state. */
    public Diagram expanded(int state) {
        return with(excerpt.expanded(state));
    }

    /** With more states, those nearest to the highlighted run first. */
    public Diagram expanded() {
        return with(excerpt.expanded());
    }

    /** With the highlighted run and those states, as they were in an earlier excerpt. */
    public Diagram showing(Collection<Integer> states) {
        return excerpt.isWhole() ? this : with(Excerpt.of(graph.rts(), marking.transitions(), states));
    }

    /** This diagram if it shows that step of the highlighted run; a very long run is at first drawn only in part. */
    public Diagram reaching(int stepsTaken) {
        int[] run = marking.transitions();
        return stepsTaken == 0 || excerpt.contains(run[stepsTaken - 1])
                ? this
                : with(excerpt.including(run, stepsTaken));
    }

    /** In a model of this diagram, the transition that is that step of the highlighted run, counted from 1. */
    public Optional<Transition> step(TransitionSystem model, int step) {
        int[] run = marking.transitions();
        if (step < 1 || step > run.length || !excerpt.contains(run[step - 1])) {
            return Optional.empty();
        }
        int source = graph.rts().source(run[step - 1]);
        State state = model.getStates().get(excerpt.states().headSet(source).size());
        int earlier = excerpt.transitionsFrom(source).headSet(run[step - 1]).size();
        return Optional.of(state.getTransitions().get(earlier));
    }

    /** Where a state's active prefixes are written, or those that take part in an action; empty if not known. */
    public List<SourceRange> sources(EObject element) {
        StateTerms terms = graph.rts().terms();
        if (element instanceof Transition transition) {
            int source = transition.getSource().getNumber();
            List<SourceRange> own = terms.sources(
                    source, RtsModels.label(transition), transition.getTarget().getNumber());
            return own.isEmpty() ? terms.sources(source) : own;
        }
        return terms.sources(((State) element).getNumber());
    }

    /** A new model, which the caller may keep or change. */
    public TransitionSystem model() {
        Rts rts = graph.rts();
        TransitionSystem system = emptyModel();
        Map<Integer, State> states = new HashMap<>();
        for (int number : excerpt.states()) {
            State state = RtsModels.state(rts, number, pending.applyAsInt(number));
            state.setHighlight(marking.ofState(number));
            state.setHiddenTransitions(excerpt.hiddenFrom(number));
            system.getStates().add(state);
            states.put(number, state);
        }
        for (State state : system.getStates()) {
            for (int number : excerpt.transitionsFrom(state.getNumber())) {
                Transition transition = RtsModels.transition(rts.label(number));
                transition.setTarget(states.get(rts.target(number)));
                transition.setHighlight(marking.ofTransition(number));
                state.getTransitions().add(transition);
            }
        }
        system.setInitial(states.get(Rts.INITIAL));
        return system;
    }

    private Diagram with(Marking replayed) {
        boolean shown = Arrays.stream(replayed.transitions()).allMatch(excerpt::contains);
        return new Diagram(
                graph, pending, replayed, shown ? excerpt : Excerpt.around(graph.rts(), replayed.transitions()));
    }

    private Diagram with(Excerpt other) {
        return new Diagram(graph, pending, marking, other);
    }

    private TransitionSystem emptyModel() {
        RtsHeader header = new RtsHeader(
                graph.process(),
                graph.constants(),
                Optional.of(graph.file()),
                graph.kind(),
                graph.minimized(),
                graph.hidden());
        TransitionSystem system = RtsModels.system(header, graph.rts());
        system.setExcerpt(!excerpt.isWhole());
        system.setCycleKind(marking.cycleKind());
        return system;
    }
}
