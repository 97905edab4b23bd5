package org.fase.presentation.diagram;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.graph.io.RtsModels;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.question.drawing.Highlights;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.PartialGraph;
import org.fase.analysis.source.ProcessGraph;

/** What to draw of a graph: a run to highlight, and all the states or those around the run. Immutable. */
public final class Diagram {
    private final ProcessGraph graph;
    private final IntUnaryOperator pending;
    private final Marking marking;
    private final Excerpt excerpt;

    /** Present if the graph is explored only as far as it is drawn. */
    private final Optional<PartialGraph> partial;

    private Diagram(ProcessGraph graph, IntUnaryOperator pending, Marking marking, Excerpt excerpt) {
        this(graph, pending, marking, excerpt, Optional.empty());
    }

    private Diagram(
            ProcessGraph graph,
            IntUnaryOperator pending,
            Marking marking,
            Excerpt excerpt,
            Optional<PartialGraph> partial) {
        this.partial = partial;
        this.graph = graph;
        this.pending = pending;
        this.marking = marking;
        this.excerpt = excerpt;
    }

    /** Highlights a catastrophic cycle of a response process, or else its bad cycle, with the path to it. */
    public static Diagram of(ProcessGraph graph, Limits limits, Monitor monitor) {
        RunContext context = new RunContext(limits, monitor);
        Optional<ResponseProcess> process = graph.asResponseProcess(context);
        return of(
                graph,
                process,
                Highlights.worstCycle(graph, process, context)
                        .map(cycle -> new Marking(graph.rts(), cycle))
                        .orElseGet(() -> Marking.none(graph.rts())));
    }

    /** Highlights nothing yet. It suits a graph of which only the part around a witness is known. */
    public static Diagram unmarked(ProcessGraph graph, Monitor monitor) {
        return of(graph, graph.asResponseProcess(new RunContext(Limits.DEFAULT, monitor)), Marking.none(graph.rts()));
    }

    /** The states nearest to the initial one. It explores no others, so it suits a process of any size. */
    public static Diagram near(PartialGraph start, Monitor monitor) {
        return of(start, Excerpt.only(start.graph().rts(), new int[0])).expanded(monitor);
    }

    /** The states that were saved from such a diagram, under the same numbers. */
    public static Diagram near(PartialGraph start, SavedExcerpt saved, Monitor monitor) {
        PartialGraph found = start.grown(new SavedStates(saved.system())::next, monitor);
        Rts rts = found.graph().rts();
        return of(found, Excerpt.reaching(rts, found.graph().explored()));
    }

    private static Diagram of(PartialGraph partial, Excerpt excerpt) {
        ProcessGraph graph = partial.graph();
        return new Diagram(
                graph, state -> RtsFiles.NO_PENDING, Marking.none(graph.rts()), excerpt, Optional.of(partial));
    }

    private static Diagram of(ProcessGraph graph, Optional<ResponseProcess> process, Marking marking) {
        IntUnaryOperator pending = process.isPresent() ? process.get()::pending : state -> RtsFiles.NO_PENDING;
        return new Diagram(graph, pending, marking, Excerpt.around(graph.rts(), marking.transitions()));
    }

    /** Highlights that witness instead. The graph must not be minimized, as it has to have the very states. */
    public Diagram withWitness(Witness witness, Monitor monitor) {
        if (partial.isPresent()) {
            throw new InputException("the witness is not in this graph, of which only the start was explored");
        }
        return marking.isOf(witness) ? this : with(new Marking(graph, witness, monitor));
    }

    /** Without everything that is not highlighted. */
    public Diagram runOnly() {
        return with(Excerpt.only(graph.rts(), marking.transitions()));
    }

    /** The witness that is highlighted; empty for a cycle that was found in the graph itself. */
    public Optional<Witness> witness() {
        return marking.witness();
    }

    public ProcessGraph graph() {
        return graph;
    }

    /** Whether the two draw the same states and transitions with the same labels, whatever they highlight. */
    public boolean hasShapeOf(Diagram other) {
        return excerpt == other.excerpt && marking.ownLabels().equals(other.marking.ownLabels());
    }

    /** With more of the transitions from that state. */
    public Diagram expanded(int state, Monitor monitor) {
        return grown(shown -> shown.expanded(state), monitor);
    }

    /** With more states, those nearest to the highlighted run first. */
    public Diagram expanded(Monitor monitor) {
        return grown(Excerpt::expanded, monitor);
    }

    /** Explores the states that the larger excerpt would show, one by one, as each may lead to the next. */
    private Diagram grown(UnaryOperator<Excerpt> more, Monitor monitor) {
        if (partial.isEmpty()) {
            return with(more.apply(excerpt));
        }
        PartialGraph larger =
                partial.get().grown(known -> more.apply(excerpt.in(known.rts())).firstFrom(known.explored()), monitor);
        return of(larger, more.apply(excerpt.in(larger.graph().rts())));
    }

    /** With the highlighted run and those states, as they were in an earlier excerpt. */
    public Diagram showing(Collection<Integer> states) {
        return excerpt.isWhole() ? this : with(Excerpt.of(graph.rts(), marking.transitions(), states));
    }

    /** This diagram if it shows that step of the highlighted run; else one of that part of a very long run. */
    public Diagram reaching(int stepsTaken) {
        int[] run = marking.transitions();
        int taken = marking.transitionsIn(stepsTaken);
        return taken == 0 || excerpt.contains(run[taken - 1]) ? this : with(Excerpt.from(graph.rts(), run, taken));
    }

    /** In a model of this diagram, the transition that is that step of the highlighted run, counted from 1. */
    public Optional<Transition> step(TransitionSystem model, int stepsTaken) {
        int[] run = marking.transitions();
        int step = marking.transitionsIn(stepsTaken);
        if (step == 0 || !excerpt.contains(run[step - 1])) {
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
            int index = transition.getSource().getTransitions().indexOf(transition);
            int number = List.copyOf(excerpt.transitionsFrom(source)).get(index);
            List<SourceRange> own =
                    terms.sources(source, graph.rts().label(number), graph.rts().target(number));
            return own.isEmpty() ? terms.sources(source) : own;
        }
        return terms.sources(((State) element).getNumber());
    }

    /** The components of each state that is drawn, by its number. */
    public Map<Integer, List<ComponentState>> components() {
        return excerpt.states().stream()
                .collect(Collectors.toMap(state -> state, graph.rts().terms()::components));
    }

    /** A new model, which the caller may keep or change. */
    public TransitionSystem model() {
        Rts rts = graph.rts();
        TransitionSystem system = emptyModel();
        Map<Integer, State> states = new HashMap<>();
        for (int number : excerpt.states()) {
            State state = RtsModels.state(rts, number, pending.applyAsInt(number));
            state.setHighlight(marking.ofState(number));
            state.setHiddenTransitions(number < graph.explored() ? excerpt.hiddenFrom(number) : Notation.UNEXPLORED);
            system.getStates().add(state);
            states.put(number, state);
        }
        for (State state : system.getStates()) {
            for (int number : excerpt.transitionsFrom(state.getNumber())) {
                Transition transition = RtsModels.transition(rts.label(number));
                if (marking.ownLabels().containsKey(number)) {
                    transition.setAction(marking.ownLabels().get(number));
                }
                transition.setTarget(states.get(rts.target(number)));
                transition.setHighlight(marking.ofTransition(number));
                state.getTransitions().add(transition);
            }
        }
        system.setInitial(states.get(Rts.INITIAL));
        return system;
    }

    private Diagram with(Marking replayed) {
        // The neighbourhood of no run at all would keep a long one from winding through rows.
        boolean shown = Arrays.stream(replayed.transitions()).allMatch(excerpt::contains)
                && (excerpt.isWhole() || marking.transitions().length > 0);
        return new Diagram(
                graph, pending, replayed, shown ? excerpt : Excerpt.around(graph.rts(), replayed.transitions()));
    }

    private Diagram with(Excerpt other) {
        return new Diagram(graph, pending, marking, other, partial);
    }

    private TransitionSystem emptyModel() {
        RtsHeader header = new RtsHeader(
                graph.process(),
                graph.usedConstants(),
                Optional.of(graph.file()),
                graph.kind(),
                graph.minimized(),
                graph.properties());
        TransitionSystem system = RtsModels.system(header, graph.rts());
        system.setExcerpt(!excerpt.isWhole() || !graph.isWhole());
        if (!graph.isWhole()) {
            system.setStateCount(Notation.UNEXPLORED);
        }
        system.setCycleKind(marking.cycleKind());
        return system;
    }
}
