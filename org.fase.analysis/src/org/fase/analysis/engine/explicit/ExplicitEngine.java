package org.fase.analysis.engine.explicit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.TestAnswer;
import org.fase.analysis.engine.explicit.performance.PerformanceAnalysis;
import org.fase.analysis.engine.explicit.performance.WorstCycle;
import org.fase.analysis.engine.formula.ResponseFunction;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.graph.response.PendingRequests;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.Explorer;
import org.fase.analysis.semantics.explore.GraphCount;
import org.fase.analysis.semantics.explore.OnDemandGraph;
import org.fase.analysis.semantics.explore.UsageSearch;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;
import org.fase.analysis.source.alphabet.DeadlockExplanation;

/** Answers by listing the states. */
public final class ExplicitEngine implements Engine {
    private final RunContext context;
    private final ListedGraphs graphs;
    private int statesSeen;

    public ExplicitEngine(RunContext context) {
        this(context, ListedGraphs.NONE);
    }

    public ExplicitEngine(RunContext context, ListedGraphs graphs) {
        this.context = context;
        this.graphs = graphs;
    }

    @Override
    public EngineKind kind() {
        return EngineKind.EXPLICIT;
    }

    @Override
    public ResponsePerformance analyze(ProcessSource process, List<BigInteger> requests, List<BigInteger> witnessed) {
        ResponseProcess response = responseProcess(process);
        Rts rts = see(response.rts());
        context.meter().supervisor().statesListed(rts.stateCount());
        PerformanceAnalysis analysis = new PerformanceAnalysis(response, context);
        Optional<WorstCycle> cycle = analysis.worstCycle();
        ResponseFunction<?> rp = analysis.responseFunction(
                Stream.concat(requests.stream(), witnessed.stream()).toList());
        return new PerformanceAnswer(
                        rts.size(),
                        true,
                        cycle.filter(WorstCycle::catastrophic).map(found -> found.asCatastrophic(rts, process.name())),
                        cycle.filter(found -> !found.catastrophic()).map(found -> rts.witness(found.run())),
                        rp.formula(),
                        rp.knownUpTo(),
                        rp.values(requests),
                        rp.worstPaths(witnessed, analysis::worstPath),
                        analysis.timeStop(process.header().graph()).map(rts::witness),
                        FrozenLoopSearch.find(
                                rts, response.filter(GraphKind.REDUCED), state -> true, FrozenTime.TAUS, context),
                        deadlock(rts))
                .result(process, kind(), context);
    }

    /** @throws org.fase.analysis.control.NotAResponseProcessException if it is none */
    public ResponseProcess responseProcess(ProcessSource process) {
        return ResponseProcess.of(graphs.forResponses(process, context), process.name(), context);
    }

    @Override
    public GraphSummary summarize(ProcessSource process, GraphKind kind) {
        Optional<ProcessTerm> term = kind == GraphKind.RTS ? process.term(context) : Optional.empty();
        if (term.isEmpty()) {
            return summarize(process, ProcessGraph.of(process, kind, false, context));
        }
        GraphCount count = Explorer.count(term.get().terms(), term.get().term(), process.name(), context);
        return summary(process, count.size(), count.hasDeadlock() ? deadlock(process) : Optional.empty());
    }

    /** For a graph of the process that is at hand. */
    public GraphSummary summarize(ProcessSource process, ProcessGraph graph) {
        Rts rts = graph.rts();
        Optional<Witness> deadlock = deadlock(rts);
        // A minimized graph has the deadlock, but its runs need not be runs of the process's own states.
        if (deadlock.isPresent() && graph.minimized()) {
            deadlock = deadlock(process);
        }
        return summary(process, rts.size(), deadlock);
    }

    private GraphSummary summary(ProcessSource process, GraphSize size, Optional<Witness> deadlock) {
        return new GraphSummary(
                process.name(),
                process.constants(),
                process.usedConstants(),
                size,
                deadlock.map(trace -> DeadlockExplanation.of(process, trace, context)),
                kind());
    }

    @Override
    public TestAnswer longestDelay(ProcessSource observed) {
        Rts rts = see(observed.rts(ExplorationMode.BEFORE_SUCCESS, GraphKind.RTS, context));
        LongestDelay delay = LongestDelay.of(rts, context);
        return TestAnswer.of(
                new SlowestRun(delay.performance(), rts.witness(delay.witness())),
                () -> FrozenLoopSearch.find(
                        rts, TransitionFilter.ALL, state -> true, FrozenTime.STEPS_OF_A_TEST, context));
    }

    @Override
    public Optional<Witness> deadlock(ProcessSource process) {
        TransitionGraph graph = process.onDemand(GraphKind.UNTIMED, context);
        Optional<Witness> trace = deadlock(graph);
        see(graph);
        return trace;
    }

    @Override
    public Optional<Witness> occurrence(ProcessSource process, Predicate<Label> actions) {
        TransitionGraph graph = process.onDemand(GraphKind.UNTIMED, context);
        Optional<int[]> path = new BreadthFirstSearch(graph, context)
                .toTransition(Rts.INITIAL, graph.actions(), graph.labelled(actions));
        see(graph);
        return path.map(Run::finite).map(graph::witness);
    }

    @Override
    public Optional<Witness> traceOutside(ProcessSource process, ProcessSource specification) {
        return counterexample(TraceInclusion.ofVisibleActions(context), process, specification);
    }

    /** A run of the process whose refusal trace the other lacks, with the fewest labels other than tau. */
    public Optional<Witness> refusalTraceOutside(ProcessSource process, ProcessSource other) {
        return counterexample(TraceInclusion.ofRefusalTraces(graphs, context), process, other);
    }

    private Optional<Witness> counterexample(TraceInclusion inclusion, ProcessSource left, ProcessSource right) {
        Optional<Witness> trace = inclusion.counterexample(left, right);
        see(inclusion.graphOf(left));
        return trace;
    }

    @Override
    public LatencyAnswer latency(ProcessSource process, Pairing pairing, Optional<BigInteger> deadline) {
        Rts rts = see(process.rts(ExplorationMode.BISIMILAR, GraphKind.RTS, context));
        PendingRequests pending = new PendingRequests(rts, pairing, label -> false, context);
        if (!pending.pairUp()) {
            return LatencyAnswer.unpaired(pending.fault(context));
        }
        LatencySearch search = new LatencySearch(rts, pairing, pending, context);
        LongestDelay slowest = search.slowest();
        return LatencyAnswer.of(
                new SlowestRun(slowest.performance(), rts.witness(slowest.witness())),
                pairing,
                deadline,
                search::frozenTime);
    }

    @Override
    public Evidence.Invariant invariant(ProcessSource process, StateCondition condition) {
        return search(process, condition, InvariantSearch::inAllStates);
    }

    @Override
    public Evidence.Invariant invariantOfDeadlocks(ProcessSource process, StateCondition condition) {
        return search(process, condition, InvariantSearch::inDeadlocks);
    }

    private Evidence.Invariant search(
            ProcessSource process, StateCondition condition, Function<InvariantSearch, Evidence.Invariant> question) {
        ProcessTerm term = process.term(context).orElseThrow();
        TransitionGraph graph = new OnDemandGraph(
                term.terms(), term.term(), condition.counters(), process.name(), ExplorationMode.UNTIMED, context);
        Evidence.Invariant found = question.apply(new InvariantSearch(graph, process.name(), condition));
        see(graph);
        return found;
    }

    @Override
    public StayAnswer longestStay(ProcessSource process, StateCondition condition) {
        return stays(process, condition, ExplorationMode.FULL_STEPS).longest();
    }

    @Override
    public Optional<BusiestRun> mostActions(ProcessSource process, Predicate<Label> actions, StateCondition condition) {
        return stays(process, condition, ExplorationMode.UNTIMED).busiest(actions);
    }

    private StaySearch stays(ProcessSource process, StateCondition condition, ExplorationMode mode) {
        ProcessTerm term = process.term(context).orElseThrow();
        Rts rts = see(Explorer.explore(term.terms(), term.term(), condition.counters(), process.name(), mode, context));
        return new StaySearch(rts, process.name(), condition, context);
    }

    @Override
    public Usage usage(ProcessSource process) {
        ProcessTerm term = process.term(context).orElseThrow();
        return UsageSearch.of(term.terms(), term.term(), process.name(), context);
    }

    @Override
    public Optional<BigInteger> statesSeen() {
        return Optional.of(BigInteger.valueOf(statesSeen));
    }

    private <G extends TransitionGraph> G see(G graph) {
        statesSeen = graph.stateCount();
        return graph;
    }

    private Optional<Witness> deadlock(TransitionGraph graph) {
        return NearestDeadlock.find(graph, context).map(graph::witness);
    }
}
