package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;

/**
 * Counts the pairs of states that the events of one label join. Several events can join the same pair, so it reads
 * source and target together, level by level, and keeps the set of events that agree with both so far.
 */
public final class TransitionCount {
    /** @param unchanged whether source and target are equal so far, so that events further down may still start */
    private record Agreement(int level, boolean unchanged, List<Effect> effects) {}

    /** What is known for one agreement. Many nodes share it, so its successors are worked out only once. */
    private static final class Subproblem {
        private final Agreement agreement;
        /** By local state of the source: one for each local state that the target can have. */
        private final Map<Integer, List<Subproblem>> successors = new HashMap<>();

        private final Map<Integer, BigInteger> countsByNode = new HashMap<>();

        Subproblem(Agreement agreement) {
            this.agreement = agreement;
        }
    }

    /** An event has fired, and no other is under way: each source below has exactly one target. */
    private static final List<Effect> FINISHED = List.of(Effect.IDENTITY);

    private static final int WORK_PER_SUM = 2;
    private static final int WORK_PER_ENTRY = 6;
    private static final int BYTES_PER_ENTRY = 120;
    private static final int ENTRIES_PER_MEMORY_CHECK = 1 << 14;

    private final Forest forest;
    private final Triggers triggers;
    private final Map<Integer, BigInteger> sizes;
    private final Map<Agreement, Subproblem> subproblems = new HashMap<>();
    private long entries;

    private TransitionCount(Forest forest, List<Event> events, Map<Integer, BigInteger> sizes) {
        this.forest = forest;
        this.sizes = sizes;
        this.triggers = Triggers.of(
                forest,
                events.stream().map(event -> event.effect(Direction.FORWARD)).toList());
    }

    /** The actions and taus that leave a set of states, which is not empty. Taus that hide different actions are equal. */
    public static BigInteger of(SymbolicNetwork network, SymbolicSet states) {
        Map<Label, List<Event>> byLabel = new LinkedHashMap<>();
        for (Event event : network.events(label -> true)) {
            byLabel.computeIfAbsent(event.label().observable(), label -> new ArrayList<>())
                    .add(event);
        }
        Map<Integer, BigInteger> sizes = states.sizesByNode();
        List<Map<Integer, BigInteger>> ways = waysDown(network.forest(), states);
        BigInteger total = BigInteger.ZERO;
        for (List<Event> events : byLabel.values()) {
            TransitionCount counter = new TransitionCount(network.forest(), events, sizes);
            int top = events.stream()
                    .mapToInt(event -> event.effect(Direction.FORWARD).level)
                    .min()
                    .orElseThrow();
            Subproblem start = counter.subproblem(new Agreement(top, true, List.of()));
            for (Map.Entry<Integer, BigInteger> node : ways.get(top).entrySet()) {
                total = total.add(node.getValue().multiply(counter.count(node.getKey(), start)));
            }
            network.forest().keep(-BYTES_PER_ENTRY * counter.entries);
        }
        return total;
    }

    /** For each level, its nodes with the number of paths from the root to each. */
    private static List<Map<Integer, BigInteger>> waysDown(Forest forest, SymbolicSet states) {
        List<Map<Integer, BigInteger>> ways =
                new ArrayList<>(List.of(Map.of(Edge.node(states.edge()), BigInteger.ONE)));
        while (ways.size() < forest.levels()) {
            Map<Integer, BigInteger> below = new HashMap<>();
            ways.get(ways.size() - 1).forEach((node, paths) -> {
                for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                    forest.context().spend(WORK_PER_SUM);
                    below.merge(Edge.node(forest.edge(at)), paths, BigInteger::add);
                }
            });
            Memory.require(0);
            ways.add(below);
        }
        return ways;
    }

    private BigInteger count(int node, Subproblem subproblem) {
        if (!subproblem.agreement.unchanged && subproblem.agreement.effects.equals(FINISHED)) {
            return sizes.get(node);
        }
        BigInteger count = subproblem.countsByNode.get(node);
        if (count == null) {
            count = BigInteger.ZERO;
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                List<Subproblem> successors = subproblem.successors.computeIfAbsent(
                        forest.local(at), local -> successors(subproblem.agreement, local));
                forest.context().spend(1 + (long) WORK_PER_SUM * successors.size());
                for (Subproblem successor : successors) {
                    count = count.add(count(Edge.node(forest.edge(at)), successor));
                }
            }
            subproblem.countsByNode.put(node, count);
            countEntry();
        }
        return count;
    }

    private List<Subproblem> successors(Agreement agreement, int local) {
        List<Subproblem> successors = new ArrayList<>();
        int below = agreement.level + 1;
        byTarget(agreement, local).forEach((to, effects) -> {
            forest.context().spend(effects.size());
            boolean unchanged = agreement.unchanged && to == local && triggers.startFrom(below);
            if (unchanged || !effects.isEmpty()) {
                successors.add(subproblem(new Agreement(below, unchanged, Effect.asSet(effects))));
            }
        });
        countEntry();
        return successors;
    }

    private Subproblem subproblem(Agreement agreement) {
        return subproblems.computeIfAbsent(agreement, Subproblem::new);
    }

    private void countEntry() {
        forest.keep(BYTES_PER_ENTRY);
        if (++entries % ENTRIES_PER_MEMORY_CHECK == 0) {
            Memory.require(0);
        }
        forest.context().spend(WORK_PER_ENTRY);
    }

    /** For each local state that the target can have here, the rests of the events that lead to it. */
    private Map<Integer, List<Effect>> byTarget(Agreement agreement, int local) {
        int level = agreement.level;
        Map<Integer, List<Effect>> targets = new HashMap<>();
        targets.put(local, new ArrayList<>());
        for (Effect effect : agreement.effects) {
            if (effect.level > level) {
                targets.get(local).add(effect);
                continue;
            }
            for (int move = effect.firstFrom(local); effect.startsIn(move, local); move++) {
                targets.computeIfAbsent(effect.to(move), to -> new ArrayList<>())
                        .add(effect.next);
            }
        }
        if (agreement.unchanged) {
            for (Trigger trigger : triggers.at(level, local)) {
                targets.computeIfAbsent(trigger.to(), to -> new ArrayList<>()).add(trigger.rest());
            }
        }
        return targets;
    }
}
