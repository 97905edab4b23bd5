package org.fase.analysis;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.engine.explicit.traces.BoundedTraces;
import org.fase.analysis.engine.explicit.traces.WorstPaths;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.question.Performances;
import org.fase.analysis.question.assertion.AssertionCheck;
import org.fase.analysis.question.assertion.TimedTesting;
import org.fase.analysis.question.bottleneck.BottleneckSearch;
import org.fase.analysis.question.caution.CoverageSearch;
import org.fase.analysis.question.comparison.Comparisons;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.source.Graphs;
import org.fase.analysis.source.ModelSource;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.WrittenClaim;
import org.fase.analysis.source.alphabet.VisibleActions;

/**
 * A loaded file and values for its constants. Immutable, and safe for several threads. A process is any process
 * expression: {@code Pipe}, {@code Queue(2)} or {@code Lock / {leave}}. See {@link Fase} for the exceptions.
 */
public final class Model {
    private final ModelSource source;
    private final Portfolio engines;
    private final RunContext context;

    Model(ModelSource source, Portfolio engines) {
        this.source = source;
        this.engines = engines;
        this.context = engines.context();
    }

    /** The same model with these constants overridden; constants defined from them follow. */
    public Model withConstants(Map<String, Long> values) {
        return new Model(source.withConstants(values), engines);
    }

    public Model withMonitor(Monitor monitor) {
        return new Model(source, new Portfolio(engines.choice(), new RunContext(context.limits(), monitor)));
    }

    /** The same model, answered by that engine instead of {@link EngineChoice#AUTO}. */
    public Model withEngine(EngineChoice choice) {
        return new Model(source, new Portfolio(choice, context));
    }

    /** In the order of their declarations. */
    public Map<String, Long> constants() {
        return source.constants();
    }

    /** The processes without parameters. */
    public List<String> processes() {
        return source.processes();
    }

    /** The file's own processes without parameters that no other definition uses, which {@link #analyzeAll} tries. */
    public List<String> topProcesses() {
        return source.ownProcesses(true);
    }

    /** The absolute paths of the file and its imports. */
    public Set<Path> files() {
        return source.files();
    }

    public List<Problem> warnings() {
        return source.warnings();
    }

    /** About a process expression itself, such as a relabelling of an action that it lacks. */
    public List<String> warnings(String process) {
        return source.process(process).warnings();
    }

    /**
     * Cycles, asymptotic performance and formula of a response process.
     *
     * @param requests the n to give rp(n) for
     * @param witnessed the n to give a worst path for
     * @throws org.fase.analysis.control.NotAResponseProcessException if it is none
     */
    public ResponsePerformance analyze(String process, List<BigInteger> requests, List<BigInteger> witnessed) {
        return answering(() -> new Performances(source, requests, witnessed, engines).of(process));
    }

    /**
     * As {@link #analyze}, for each of the file's parameterless response processes that no other definition uses. If
     * every definition is used by another, as in {@code P = in.Q; Q = out.P}, the first response process.
     */
    public List<ResponsePerformance> analyzeAll(List<BigInteger> requests, List<BigInteger> witnessed) {
        return answering(() -> new Performances(source, requests, witnessed, engines).ofAll());
    }

    /**
     * The prefixes, as written, that would make a response process faster if they were urgent. It analyses the process
     * once more for each prefix that is active on its slowest runs.
     */
    public Bottlenecks bottlenecks(String process) {
        return answering(() -> BottleneckSearch.of(
                source.process(process),
                source.prefixes(process),
                (variant, witnessed) -> Performances.analyze(variant, List.of(), witnessed, engines)
                        .value()));
    }

    /** Each process against each other one, in the order PQ, PR, QP, QR, RP, RQ. */
    public List<Comparison> compare(List<String> processes) {
        return compare(processes, new Comparisons(engines, List.of(), false));
    }

    /**
     * As {@link #compare(List)}, with rp(n) for those n in the performances that each comparison carries. A pair that is too
     * large for the preorder is still compared by rp, and comes back {@link Comparison#undecided()}.
     */
    public List<Comparison> compare(List<String> processes, List<BigInteger> requests) {
        return compare(processes, new Comparisons(engines, requests, true));
    }

    private List<Comparison> compare(List<String> processes, Comparisons comparisons) {
        return answering(
                () -> comparisons.of(processes.stream().map(source::process).toList()));
    }

    /** p(P, O). */
    public TestPerformance test(String process, String observer) {
        return guarded(process, Optional.of(observer), () -> {
            ProcessSource observed = source.observed(process, observer);
            return TimedTesting.run(
                            source.process(process), source.process(observer), observed, Optional.empty(), engines)
                    .value();
        });
    }

    /** The assertions of the file itself, in their order; not those of its imports. */
    public List<Assertion> assertions() {
        return source.claims().stream().map(WrittenClaim::assertion).toList();
    }

    /** Reads an assertion that is not in the file, such as {@code Pipe deadlock free}. */
    public Assertion assertion(String text) {
        return source.claim(text).assertion();
    }

    /** Checks an assertion of this model, or of the same one with other constants. */
    public AssertionResult verify(Assertion assertion) {
        return guarded(assertion.process(), assertion.observer(), () -> AssertionCheck.of(claim(assertion), engines));
    }

    /** Which prefixes fire in the runs of an assertion's process, and of its observer if it has one. It needs all states. */
    public Coverage coverage(Assertion assertion) {
        return guarded(
                assertion.process(),
                assertion.observer(),
                () -> new CoverageSearch(claim(assertion), engines).complete());
    }

    /** As {@link #coverage}, but empty if that takes more than about a second's work, or meets a limit or an error. */
    public Optional<Coverage> coverageIfQuick(Assertion assertion) {
        return answering(() -> new CoverageSearch(claim(assertion), engines).ifQuick());
    }

    /** The question is put again if it finds that an algorithm reaches more values than were known. */
    private static <T> T answering(Supplier<T> question) {
        return Memory.guarded(() -> BeyondRepertoireException.retrying(question));
    }

    /** Hands over each trace once, though the search that finds them may have to start again. */
    private static void stream(Predicate<List<Label>> sink, Consumer<Predicate<List<Label>>> search) {
        AtomicLong handedOver = new AtomicLong();
        answering(() -> {
            AtomicLong found = new AtomicLong();
            search.accept(trace -> {
                if (found.incrementAndGet() <= handedOver.get()) {
                    return true;
                }
                handedOver.incrementAndGet();
                return sink.test(trace);
            });
            return null;
        });
    }

    /** An engine knows {@code P || O} by one name only, but a run to an error must name both to be simulated. */
    private static <T> T guarded(String process, Optional<String> observer, Supplier<T> question) {
        try {
            return answering(question);
        } catch (InputException error) {
            throw error.run()
                    .filter(run -> observer.isPresent()
                            && !List.of(process, observer.get()).contains(run.process()))
                    .map(run -> error.reachedBy(new ErrorRun(process, observer, run.witness())))
                    .orElse(error);
        }
    }

    private WrittenClaim claim(Assertion assertion) {
        return source.claims().stream()
                .filter(own -> own.assertion().equals(assertion))
                .findFirst()
                .orElseGet(() -> source.claim(assertion.textWithName()));
    }

    /**
     * The plain PAFAS that an algorithm stands for, as the text of a file with the same answers. If a variable or a channel has a large
     * range, the text lists the values that runs reach, and finding those needs all states.
     */
    public String translate(String algorithm) {
        Runnable search = () -> engines.ask(engine -> engine.occurrence(source.process(algorithm), label -> false));
        return answering(() -> source.translate(algorithm, search, context));
    }

    /** The visible actions of a process, sorted. For a large process they may include some that synchronisation never allows. */
    public List<String> actions(String process) {
        return actionNames(process).stream().map(ActionName::toString).toList();
    }

    /** As {@link #actions}, each with its name and its indices. */
    public List<ActionName> actionNames(String process) {
        return answering(() -> List.copyOf(VisibleActions.of(source.process(process), context)));
    }

    /** Minimizing, by strong bisimulation, comes after the choice of graph. */
    public GraphSize size(String process, GraphKind kind, boolean minimize) {
        return summarize(process, kind, minimize).size();
    }

    /** As {@link #size}, and tells of a deadlock that the process can reach. */
    public GraphSummary summarize(String process, GraphKind kind, boolean minimize) {
        return answering(() -> {
            ProcessSource chosen = source.process(process);
            if (minimize) {
                GraphSummary summary =
                        new ExplicitEngine(context).summarize(chosen, ProcessGraph.of(chosen, kind, true, context));
                return withSubstitution(summary, engines.explicitInstead("it cannot minimize a graph"));
            }
            Answer<GraphSummary> answer = engines.ask(engine -> engine.summarize(chosen, kind));
            return withSubstitution(answer.value(), answer.substitution());
        });
    }

    /** The way in for FASE's own diagrams. What it returns is not supported API. */
    public Graphs graphs() {
        return new Graphs(source, context);
    }

    /** As {@link #size}, and writes the graph as .rts, .dot, .aut or .svg, by the file's extension. */
    public GraphSize export(String process, GraphKind kind, boolean minimize, Path file) {
        return export(process, kind, minimize, GraphOutput.toFile(file)).size();
    }

    /** As {@link #summarize}, and writes the graph to a file or a stream. */
    public GraphSummary export(String process, GraphKind kind, boolean minimize, GraphOutput output) {
        return answering(() -> withSubstitution(
                Exports.write(source.process(process), kind, minimize, output, context),
                engines.explicitInstead("it cannot write a graph out")));
    }

    private static GraphSummary withSubstitution(GraphSummary summary, Optional<Substitution> substitution) {
        return new GraphSummary(
                summary.process(),
                summary.constants(),
                summary.usedConstants(),
                summary.size(),
                summary.deadlock(),
                summary.engine(),
                substitution);
    }

    /** Hands over each trace of length 1 to {@code depth}, shortest first, until the sink returns false. */
    public void traces(String process, TraceKind kind, int depth, Predicate<List<Label>> sink) {
        GraphKind needed = kind == TraceKind.REFUSAL ? GraphKind.RTS : GraphKind.FULL_STEPS;
        stream(
                sink,
                once -> BoundedTraces.stream(
                        source.process(process).onDemand(needed, context), kind, depth, once, context));
    }

    /** Hands over the labels of each n-critical path with rp(n) time steps, until the sink returns false. */
    public void worstPaths(String process, int n, Predicate<List<Label>> sink) {
        stream(
                sink,
                once -> WorstPaths.stream(
                        new ExplicitEngine(context)
                                .responseProcess(source.process(process))
                                .rts(),
                        n,
                        once,
                        context));
    }

    /** A saved graph can be simulated if it has all its time steps. */
    public Simulation simulate(String process) {
        return simulation(source.process(process));
    }

    /** Simulates {@code P || O}, the system that the witness of a timed test belongs to. */
    public Simulation simulate(String process, String observer) {
        return simulation(source.observed(process, observer));
    }

    private Simulation simulation(ProcessSource process) {
        return new Simulation(() -> answering(() -> process.start(context)));
    }
}
