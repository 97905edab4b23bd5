package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.formula.ResponseFunction;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** The analysis of one response process on decision diagrams. */
final class SymbolicPerformance {
    /** The bad cycle is first sought through a state of each of the first so many vectors. */
    private static final int EARLY_VECTORS = 2;

    private final SymbolicNetwork network;
    private final RunContext context;
    private final LongestWaits finalDelays;
    private final LongestWaits beforeRequest;
    private final Relation fullSteps;
    private final DiagramLayers layers;
    private final ResponseFunction<DiagramVector> rp;

    /** @param asked the n whose rp will be wanted */
    SymbolicPerformance(SymbolicNetwork network, SymbolicFunction pending, Collection<BigInteger> asked) {
        this.network = network;
        this.context = network.network().context();
        ReducedClock reduced = ReducedClock.of(network, pending);
        Relation noRequests = Relation.untimed(network, label -> !label.equals(Label.IN));
        Relation withinLayer = noRequests.with(reduced.full());
        SymbolicSet states = pending.domain();
        this.finalDelays = new LongestWaits(noRequests.with(reduced.refusingOut()), reduced.waiting());
        // A cycle within a layer has no request pending, or else the last request can wait in it. Those states are few.
        LongestWaits amongCandidates =
                new LongestWaits(withinLayer, finalDelays.endless().union(states.without(reduced.waiting())));
        this.beforeRequest = amongCandidates.isFinite() ? amongCandidates : new LongestWaits(withinLayer, states);
        this.fullSteps = Relation.untimed(network, label -> true).with(reduced.full());
        this.layers = new DiagramLayers(withinLayer, finalDelays, beforeRequest.endless());
        this.rp = new ResponseFunction<>(layers, asked, context);
        if (rp.formula().isEmpty()) {
            throw new DeclinedException(
                    PerformanceAnswer.noFormula(context) + ", and without one it cannot find the bad cycle");
        }
    }

    PerformanceAnswer answer(
            List<BigInteger> requests,
            List<BigInteger> witnessed,
            GraphSize size,
            Optional<Witness> timeStop,
            FrozenTime frozen,
            Optional<Witness> deadlock) {
        Optional<CatastrophicCycle> catastrophic = rp.formula().orElseThrow().cases().stream()
                .filter(each -> each.first().isInfinite())
                .findFirst()
                .map(each -> new CatastrophicCycle(each.from(), catastrophicRun(each.from())));
        return new PerformanceAnswer(
                size,
                true,
                catastrophic,
                catastrophic.isPresent() || rp.growth().entries().isEmpty() ? Optional.empty() : Optional.of(badRun()),
                rp.formula(),
                rp.knownUpTo(),
                rp.values(requests),
                rp.worstPaths(witnessed, this::worstPath),
                timeStop,
                frozen,
                deadlock);
    }

    private Witness worstPath(Run path, boolean reachesLastRequest) {
        Trail prefix = new Trail(network.initialState(), layers.hops(path.prefix()));
        Trail suffix = new Trail(prefix.end(), layers.hops(path.suffix()));
        if (reachesLastRequest) {
            suffix = suffix.then(finalDelays.slowestFrom(suffix.end()).hops());
        }
        return path.cycle().length == 0
                ? prefix.then(suffix.hops()).witness(network)
                : prefix.witness(layers.hops(path.cycle()), path.repetitions(), suffix.hops(), network);
    }

    /** Either time can pass for ever before the n-th request, or that request can be left waiting. */
    private Witness catastrophicRun(long n) {
        List<DiagramVector> vectors = new ArrayList<>();
        DiagramVector vector = layers.initial();
        while (vectors.size() < n - 1) {
            vectors.add(vector);
            vector = layers.next(vector);
        }
        LongestWaits cause = beforeRequest;
        if (!vector.entries().meets(beforeRequest.endless())) {
            vectors.add(vector);
            vector = layers.next(vector);
            cause = finalDelays;
        }
        StateVector fatal =
                cause.endless().intersection(vector.entries().domain()).first();
        return cause.endlessRun(layers.trailThrough(vectors, fatal));
    }

    /** The longest paths end up in a bad cycle, but one that passes near the initial state is easier to read. */
    private Witness badRun() {
        List<DiagramVector> vectors = new ArrayList<>();
        DiagramVector vector = layers.initial();
        while (vectors.size() < EARLY_VECTORS) {
            vectors.add(vector);
            vector = layers.next(vector);
            StateVector state = vector.entries().greatestState();
            Optional<Trail> cycle = badCycleThrough(state);
            if (cycle.isPresent()) {
                return layers.trailThrough(vectors, state).lasso(cycle.get().hops(), network);
            }
        }
        List<Hop> cycle = layers.hops(rp.steepestCycle(growth -> layers.greatestNode(growth.entries())));
        SymbolicSet onCycle = cycle.stream()
                .map(hop -> SymbolicSet.of(network.forest(), hop.source()))
                .reduce(SymbolicSet.empty(network.forest()), SymbolicSet::union);
        return fullSteps.shortestTo(onCycle).orElseThrow().lasso(cycle, network);
    }

    /** One with no more requests than the vectors' period, if there is one. */
    private Optional<Trail> badCycleThrough(StateVector state) {
        long timePerPeriod = rp.growth().entries().greatest();
        List<DiagramVector> vectors = new ArrayList<>();
        DiagramVector vector = layers.startingIn(state);
        while (vectors.size() < rp.period()) {
            context.progress("Tracing the bad cycle", vectors.size(), "requests");
            vectors.add(vector);
            vector = layers.next(vector);
            long timeByPeriod = timePerPeriod * vectors.size();
            if (timeByPeriod % rp.period() == 0 && vector.entries().hasValue(state, timeByPeriod / rp.period())) {
                return Optional.of(layers.trailThrough(vectors, state));
            }
        }
        return Optional.empty();
    }
}
