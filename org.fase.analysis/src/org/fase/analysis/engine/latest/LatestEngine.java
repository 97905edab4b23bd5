package org.fase.analysis.engine.latest;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.TestAnswer;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.engine.latest.search.LatestRuns;
import org.fase.analysis.engine.latest.search.RunKind;
import org.fase.analysis.engine.latest.search.Tally;
import org.fase.analysis.engine.latest.search.UntimedGraph;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.source.ProcessSource;

/** Answers the questions about worst-case times from the latest runs alone. Its work does not depend on the unit of time. */
public final class LatestEngine implements Engine {
    private static final String ONLY_TIMES = "it answers only questions about worst-case times";

    private final RunContext context;
    private Optional<BigInteger> statesSeen = Optional.empty();

    /** The process whose states without time were all listed for the last question, and that list. */
    private Map<ProcessSource, UntimedGraph> listed = Map.of();

    public LatestEngine(RunContext context) {
        this.context = context;
    }

    @Override
    public EngineKind kind() {
        return EngineKind.LATEST;
    }

    @Override
    public ResponsePerformance analyze(ProcessSource process, List<BigInteger> requests, List<BigInteger> witnessed) {
        return ask(process, (surveyor, tally) -> {
                    Survey survey = surveyor.ofResponseProcess();
                    List<BigInteger> asked =
                            Stream.concat(requests.stream(), witnessed.stream()).toList();
                    LatestPerformance performance = LatestPerformance.of(survey, asked, tally);
                    return performance.answer(
                            requests,
                            witnessed,
                            tally.size(),
                            UrgentLoopCheck.ofResponseProcess(process, surveyor.network));
                })
                .result(process, kind(), context);
    }

    @Override
    public TestAnswer longestDelay(ProcessSource observed) {
        return ask(observed, (surveyor, tally) -> {
            Events events = surveyor.events(RunRules.ALL.without(Label.OMEGA::equals));
            RunKind kind =
                    RunKind.of(events, RunRules.ALL.endingAt(Label.OMEGA::equals), (cursor, event) -> false, tally);
            LatestRuns runs = kind.from(List.of(events.initial()));
            SlowestRun slowest = runs.endless()
                    .map(endless -> new SlowestRun(Count.INFINITE, endless.run().witness(events)))
                    .orElseGet(() -> new SlowestRun(
                            Count.of(runs.latest()),
                            TimedRun.finite(kind.followToDeadline(events.initial(), runs.latestTrack()))
                                    .witness(events)));
            return TestAnswer.of(slowest, () -> UrgentLoopCheck.beforeSuccess(observed, surveyor.network));
        });
    }

    @Override
    public LatencyAnswer latency(ProcessSource process, Pairing pairing, Optional<BigInteger> deadline) {
        return ask(process, (surveyor, tally) -> {
            Survey survey = surveyor.whole(pairing);
            if (survey.graph().isCutShort()) {
                return LatencyAnswer.unpaired(survey.fault(pairing, label -> false));
            }
            listed = Map.of(process, survey.graph());
            return LatencyAnswer.of(
                    new LatestLatency(survey, pairing, tally).slowest(),
                    pairing,
                    deadline,
                    () -> UrgentLoopCheck.whilePending(process, surveyor.network, pairing));
        });
    }

    @Override
    public Usage usage(ProcessSource process) {
        if (!listed.containsKey(process)) {
            throw new UnsupportedQuestionException(ONLY_TIMES);
        }
        return listed.get(process).usage();
    }

    @Override
    public Optional<BigInteger> statesSeen() {
        return statesSeen;
    }

    @Override
    public GraphSummary summarize(ProcessSource process, GraphKind kind) {
        throw new UnsupportedQuestionException("it skips most states, and so cannot count them");
    }

    @Override
    public Optional<Witness> deadlock(ProcessSource process) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public Optional<Witness> occurrence(ProcessSource process, Predicate<Label> actions) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public Optional<Witness> traceOutside(ProcessSource process, ProcessSource specification) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public Evidence.Invariant invariant(ProcessSource process, StateCondition condition) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public Evidence.Invariant invariantOfDeadlocks(ProcessSource process, StateCondition condition) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public Optional<BusiestRun> mostActions(ProcessSource process, Predicate<Label> actions, StateCondition condition) {
        throw new UnsupportedQuestionException(ONLY_TIMES);
    }

    @Override
    public StayAnswer longestStay(ProcessSource process, StateCondition condition) {
        return ask(process, condition.counters(), (surveyor, tally) -> {
            Survey survey = surveyor.whole(RunRules.ALL);
            listed = Map.of(process, survey.graph());
            return new LatestStay(survey, process.name(), condition, tally)
                    .longest()
                    .map(run ->
                            StayAnswer.of(run, () -> UrgentLoopCheck.duringStays(process, surveyor.network, condition)))
                    .orElse(StayAnswer.NEVER_TRUE);
        });
    }

    private <R> R ask(ProcessSource process, BiFunction<Surveyor, Tally, R> question) {
        return ask(process, List.of(), question);
    }

    private <R> R ask(ProcessSource process, List<ActionCounter> counters, BiFunction<Surveyor, Tally, R> question) {
        Surveyor surveyor = new Surveyor(process, counters, context);
        Tally tally = new Tally();
        try {
            R answer = Memory.guarded(() -> question.apply(surveyor, tally));
            statesSeen = Optional.of(tally.size().exactStates());
            return answer;
        } catch (LimitException reached) {
            throw surveyor.growth.explain(process.name(), reached);
        }
    }
}
