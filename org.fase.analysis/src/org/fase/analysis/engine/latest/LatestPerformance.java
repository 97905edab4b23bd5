package org.fase.analysis.engine.latest;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.engine.formula.ResponseFunction;
import org.fase.analysis.engine.latest.search.Tally;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.network.Network;

/** The analysis of one response process from its latest runs. */
final class LatestPerformance {
    private final Survey survey;
    private final RequestGraph graph;
    private final RequestLayers layers;
    private final ResponseFunction<NodeVector> rp;

    /** @param asked the n whose rp will be wanted */
    LatestPerformance(Survey survey, Collection<BigInteger> asked, Tally tally) {
        Network network = survey.events().network();
        this.survey = survey;
        this.graph = new RequestGraph(survey.events(), tally);
        this.layers = new RequestLayers(graph, network);
        this.rp = new ResponseFunction<>(layers, asked, network.context());
    }

    PerformanceAnswer answer(
            List<BigInteger> requests, List<BigInteger> witnessed, GraphSize size, UrgentLoopCheck loops) {
        Optional<CatastrophicCycle> catastrophic = graph.catastrophicCycle();
        boolean knowsCycles = catastrophic.isPresent() || rp.formula().isPresent();
        return new PerformanceAnswer(
                size,
                knowsCycles,
                catastrophic,
                catastrophic.isEmpty() && knowsCycles ? badCycle() : Optional.empty(),
                rp.formula(),
                rp.knownUpTo(),
                rp.values(requests),
                rp.worstPaths(witnessed, this::worstPath),
                loops.timeStop(),
                loops.frozen(),
                survey.deadlock());
    }

    /** The latest runs say nothing about cycles in which no time passes, and any of those will do. */
    private Optional<Witness> badCycle() {
        if (Arrays.stream(rp.growth().values()).allMatch(growth -> growth == 0)) {
            return survey.cycleWithRequest();
        }
        int[] legs = rp.steepestCycle(layers::greatestNode);
        int nearest = IntStream.range(0, legs.length)
                .boxed()
                .min(Comparator.comparingLong(
                        index -> graph.depth(graph.leg(legs[index]).source())))
                .orElseThrow();
        Firings lead = graph.leadTo(graph.leg(legs[nearest]).source());
        return Optional.of(
                TimedRun.lasso(lead, graph.follow(Run.rotated(legs, nearest))).witness(survey.events()));
    }

    private Witness worstPath(Run path, boolean reachesLastRequest) {
        Firings prefix = graph.follow(path.prefix());
        Firings suffix = graph.follow(path.suffix());
        if (reachesLastRequest) {
            int[] legs = Run.concat(Run.concat(path.prefix(), path.cycle()), path.suffix());
            int group = graph.leg(legs[legs.length - 1]).targetGroup();
            suffix.then(graph.follow(graph.afterLastRequest(group).leg()));
        }
        return (path.cycle().length == 0
                        ? TimedRun.finite(prefix.then(suffix))
                        : new TimedRun(prefix, graph.follow(path.cycle()), path.repetitions(), suffix))
                .witness(survey.events());
    }
}
