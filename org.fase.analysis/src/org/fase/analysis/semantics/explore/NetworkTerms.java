package org.fase.analysis.semantics.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.UrgentLoops;
import org.fase.analysis.semantics.replay.Describer;
import org.fase.analysis.semantics.replay.NetworkRun;
import org.fase.analysis.semantics.replay.NetworkRun.Arrival;
import org.fase.analysis.semantics.replay.NetworkState;
import org.fase.analysis.semantics.replay.UrgentTransitions;
import org.fase.analysis.semantics.term.TermDigest;
import org.fase.analysis.semantics.term.TermPrinter;
import org.fase.analysis.semantics.term.TermShape;

/**
 * The terms of an explored graph's states, rebuilt on demand from their packed form. That can expand local states which
 * exploring did not need, so threads take turns.
 */
final class NetworkTerms implements StateTerms {
    private static final int WORK_PER_DESCRIPTION = 50;

    private final PackedNetwork network;
    private final long[] keys;

    NetworkTerms(PackedNetwork network, long[] keys) {
        this.network = network;
        this.keys = keys;
    }

    @Override
    public synchronized String term(int state) {
        return TermPrinter.print(network.term(keys, state * network.packing.words));
    }

    @Override
    public synchronized Optional<StateKey> key(int state) {
        return Optional.of(StateKey.ofTerm(TermDigest.of(network.term(keys, state * network.packing.words))));
    }

    @Override
    public synchronized List<ComponentState> components(int state) {
        Describer describer = describer();
        return describer.components(describer.state(locals(state)));
    }

    @Override
    public synchronized List<SourceRange> sources(int state) {
        return TermShape.sources(network.term(keys, state * network.packing.words));
    }

    /** A minimized graph may name a target that is only bisimilar, so any transition with the label will do then. */
    @Override
    public synchronized List<SourceRange> sources(int state, Label label, int target) {
        NetworkState source = describer().state(locals(state));
        return IntStream.concat(source.positionOf(label, locals(target)).stream(), source.positionsOf(label))
                .mapToObj(source::sources)
                .findFirst()
                .orElse(List.of());
    }

    @Override
    public synchronized Witness witness(TransitionGraph rts, Run run) {
        return new NetworkRun(
                        arrivals(rts, run.prefix()),
                        arrivals(rts, run.cycle()),
                        run.repetitions(),
                        arrivals(rts, run.suffix()))
                .witness(network.compiled);
    }

    @Override
    public synchronized boolean mayLoopUrgently(Predicate<Label> labels) {
        return UrgentLoops.arePossible(network.compiled, labels);
    }

    @Override
    public synchronized Optional<TransitionFilter> urgentFrom(TransitionGraph rts, int state) {
        network.compiled.context().spend(WORK_PER_DESCRIPTION + network.compiled.size());
        UrgentTransitions urgent = new UrgentTransitions(describer().state(locals(state)));
        return Optional.of(
                (source, transition) -> urgent.include(rts.label(transition), locals(rts.target(transition))));
    }

    int local(int state, int component) {
        return network.packing.local(keys, state * network.packing.words, component);
    }

    Network network() {
        return network.compiled;
    }

    void read(Quantities quantities, int state, long[] values) {
        network.packing.read(quantities, keys, state * network.packing.words, values);
    }

    private Describer describer() {
        return new Describer(network.compiled);
    }

    private List<Arrival> arrivals(TransitionGraph rts, int[] transitions) {
        return Arrays.stream(transitions)
                .mapToObj(transition -> new Arrival(rts.label(transition), locals(rts.target(transition))))
                .toList();
    }

    private int[] locals(int state) {
        return network.locals(keys, state * network.packing.words);
    }
}
