package org.fase.analysis.engine.latest.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.engine.Joint;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.explore.PackedCounters;
import org.fase.analysis.semantics.explore.Packing;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Wiring;
import org.fase.analysis.semantics.term.TermShape;

/**
 * The transitions of a network without their times, as far as its components are expanded. A <i>slot</i> is one action of one
 * component. An <i>event</i> is a set of slots that move together, and it is enabled when all of them are offered.
 */
public final class Events {
    final Network network;
    final Packing packing;
    final PackedCounters counters;
    final OutlookWatch outlook;

    /** By event, from left to right. */
    final int[][] slotsOfEvent;

    final int[] componentOfSlot;

    /** The components in which time changes something. */
    final int[] clocked;

    /** By component, its position among those, or a negative number. */
    final int[] clockOf;

    /** Those whose parts keep their age when another part moves, as they have a parallel operator inside. */
    final int[] concurrent;

    /** By component, those whose forks start it. */
    final int[][] wakers;

    private final GrowthWatch growth;
    private final int[] labelOfEvent;
    private final List<Map<Integer, Integer>> slotOfPort = new ArrayList<>();
    private final List<BitSet> expanded = new ArrayList<>();
    private boolean isComplete;
    private Commutation commutation;

    /**
     * @param counted their values are part of each configuration
     * @param growth is told the local states that are reached
     */
    public Events(Network network, List<ActionCounter> counted, GrowthWatch growth, OutlookWatch outlook) {
        this.counters = new PackedCounters(counted, network.labels());
        this.network = network;
        this.growth = growth;
        this.outlook = outlook;
        List<Joint<Integer>> offers = new ArrayList<>();
        IntList owners = new IntList();
        for (int index = 0; index < network.size(); index++) {
            Component component = network.component(index);
            expanded.add(expandedLocals(component));
            Map<Integer, Integer> slots = new HashMap<>();
            for (int port :
                    moves(index).map(component.automaton()::port).distinct().toArray()) {
                slots.put(port, owners.size());
                offers.add(new Joint<>(port, List.of(owners.size())));
                owners.add(index);
            }
            slotOfPort.add(slots);
            network.context().spend(component.size());
        }
        List<Joint<Integer>> joints = Joint.reachingOutside(offers, network.wiring(), network.context());
        this.componentOfSlot = owners.toArray();
        this.slotsOfEvent = joints.stream()
                .map(joint -> joint.parts().stream()
                        .mapToInt(Integer::intValue)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        this.labelOfEvent =
                joints.stream().mapToInt(joint -> Wiring.label(joint.port())).toArray();
        this.clocked = componentsWith((component, local) -> TermShape.longestBound(component.term(local)) > 0);
        this.clockOf = IntStream.range(0, network.size())
                .map(index -> Arrays.binarySearch(clocked, index))
                .toArray();
        this.concurrent = componentsWith(Events::isConcurrent);
        this.wakers = findWakers();
        // Only the parts of a concurrent component get new local states as they age.
        this.packing = new Packing(
                network,
                counters,
                index -> concurrent.length > 0
                        && (Arrays.binarySearch(concurrent, index) >= 0 || wakers[index].length > 0));
    }

    public Network network() {
        return network;
    }

    public int count() {
        return slotsOfEvent.length;
    }

    public Label label(int event) {
        return network.labels().get(labelOfEvent[event]);
    }

    /** By event, whether its label passes the test. */
    public boolean[] labelled(Predicate<Label> test) {
        boolean[] passes = new boolean[count()];
        IntStream.range(0, passes.length).forEach(event -> passes[event] = test.test(label(event)));
        return passes;
    }

    public int labelIndex(int event) {
        return labelOfEvent[event];
    }

    /** The labels of the events that can change one of the quantities. */
    public Set<Label> changing(Quantities quantities) {
        BitSet writes = new BitSet();
        for (int quantity = quantities.counterCount(); quantity < quantities.size(); quantity++) {
            int index = quantities.component(quantity);
            Automaton automaton = network.component(index).automaton();
            locals(index).stream()
                    .flatMap(local -> automaton.moves(local).filter(move -> automaton.target(move) != local))
                    .forEach(move -> writes.set(slot(index, move)));
        }
        return IntStream.range(0, count())
                .filter(event -> counters.isChangedBy(labelOfEvent[event])
                        || Arrays.stream(slotsOfEvent[event]).anyMatch(writes::get))
                .mapToObj(this::label)
                .collect(Collectors.toSet());
    }

    /** That of the key of a configuration. */
    public Packing packing() {
        return packing;
    }

    /** Notes the counters of a state that is reached, so as to name one that keeps growing. */
    public void watchCounters(long[] key) {
        counters.watch(key, 0, growth);
    }

    /** The length of the packed local states of a configuration. */
    public int words() {
        return packing.words();
    }

    /** The number of activation times in a configuration. */
    public int clockCount() {
        return clocked.length;
    }

    /** The initial state at time 0. */
    public Configuration initial() {
        return fresh(new long[words()], 0);
    }

    /** These packed local states at time 0, with every bound full. */
    public Configuration fresh(long[] locals, int pending) {
        long[] key = Arrays.copyOf(locals, words() + 1);
        key[words()] = pending;
        return new Configuration(key, new long[1 + clocked.length]);
    }

    public int local(Configuration configuration, int component) {
        return packing.local(configuration.key(), 0, component);
    }

    /** Notes that no run without time leaves the local states that were expanded, so that no event is missing. */
    public void confirmComplete() {
        isComplete = true;
        if (!network.components().stream().allMatch(Component::isComplete)) {
            commutation = null;
        }
    }

    Commutation commutation() {
        if (commutation == null) {
            commutation = new Commutation(this);
        }
        return commutation;
    }

    boolean isComplete() {
        return isComplete;
    }

    /** Once the events are complete, any other local state is an aged form of a known one, and has no new action. */
    void require(int component, int local) {
        if (isComplete) {
            network.component(component).expand(local);
            return;
        }
        growth.visit(component, local);
        if (!locals(component).get(local)) {
            throw new OutgrownException(component, local);
        }
    }

    /** Those that were expanded when the events were listed. */
    BitSet locals(int component) {
        return expanded.get(component);
    }

    int slot(int component, int move) {
        return slotOfPort
                .get(component)
                .get(network.component(component).automaton().port(move));
    }

    /** The numbers of the moves of {@link #locals}. */
    IntStream moves(int component) {
        Automaton automaton = network.component(component).automaton();
        return locals(component).stream()
                .flatMap(local -> IntStream.range(automaton.firstMove(local), automaton.endOfMoves(local)));
    }

    static boolean isConcurrent(Component component, int local) {
        Automaton automaton = component.automaton();
        return automaton.firstMove(local) < automaton.endOfMoves(local)
                && !TermShape.isSequential(component.term(local));
    }

    private static BitSet expandedLocals(Component component) {
        BitSet locals = new BitSet();
        IntStream.range(0, component.size())
                .filter(component.automaton()::isExpanded)
                .forEach(locals::set);
        return locals;
    }

    private int[] componentsWith(BiPredicate<Component, Integer> property) {
        return IntStream.range(0, network.size())
                .filter(index ->
                        locals(index).stream().anyMatch(local -> property.test(network.component(index), local)))
                .toArray();
    }

    private int[][] findWakers() {
        List<BitSet> found = Stream.generate(BitSet::new).limit(network.size()).toList();
        for (int index = 0; index < network.size(); index++) {
            Component component = network.component(index);
            for (int move : component.forks() ? moves(index).toArray() : new int[0]) {
                int[] woken = component.woken(move);
                for (int entry = 0; entry < woken.length; entry += 2) {
                    found.get(woken[entry]).set(index);
                }
            }
        }
        return found.stream().map(set -> set.stream().toArray()).toArray(int[][]::new);
    }
}
