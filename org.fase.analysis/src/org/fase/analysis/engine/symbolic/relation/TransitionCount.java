package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.engine.symbolic.relation.Triggers.WeightedEffect;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;

/**
 * Counts the pairs of states that the events of one label join. Several events can join the same pair, so it reads
 * source and target together, level by level, and keeps the set of events that agree with both so far.
 */
public final class TransitionCount {
    /** @param unchanged whether source and target are equal so far, so that events further down may still start */
    private record Subproblem(int node, boolean unchanged, List<Effect> agreeing) {}

    /** What a remembered count costs, in edges visited. */
    private static final int COST = 4;

    private static final int COUNTS_PER_MEMORY_CHECK = 1 << 14;

    private final Forest forest;
    private final Triggers triggers;
    private final Map<Integer, BigInteger> sizes;
    private final Map<Subproblem, BigInteger> known = new HashMap<>();

    private TransitionCount(Forest forest, List<Event> events, Map<Integer, BigInteger> sizes) {
        this.forest = forest;
        this.sizes = sizes;
        this.triggers = new Triggers(
                forest,
                events.stream()
                        .map(event -> new WeightedEffect(event.effect(Direction.FORWARD), 0))
                        .toList());
    }

    /** The actions and taus that leave a set of states, which is not empty. Taus that hide different actions are equal. */
    public static BigInteger of(SymbolicNetwork network, long states) {
        Map<Label, List<Event>> byLabel = new LinkedHashMap<>();
        for (Event event : network.events(label -> true)) {
            byLabel.computeIfAbsent(event.label().observable(), label -> new ArrayList<>())
                    .add(event);
        }
        Map<Integer, BigInteger> sizes = network.inspection().counts(states);
        List<Map<Integer, BigInteger>> ways = waysDown(network.forest(), states);
        BigInteger total = BigInteger.ZERO;
        for (List<Event> events : byLabel.values()) {
            TransitionCount counter = new TransitionCount(network.forest(), events, sizes);
            int top = events.stream()
                    .mapToInt(event -> event.effect(Direction.FORWARD).level)
                    .min()
                    .orElseThrow();
            for (Map.Entry<Integer, BigInteger> node : ways.get(top).entrySet()) {
                total = total.add(node.getValue().multiply(counter.count(node.getKey(), true, List.of())));
            }
        }
        return total;
    }

    /** For each level, its nodes with the number of paths from the root to each. */
    private static List<Map<Integer, BigInteger>> waysDown(Forest forest, long states) {
        List<Map<Integer, BigInteger>> ways = new ArrayList<>(List.of(Map.of(Edge.node(states), BigInteger.ONE)));
        while (ways.size() < forest.levels()) {
            Map<Integer, BigInteger> below = new HashMap<>();
            ways.get(ways.size() - 1).forEach((node, paths) -> {
                for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                    forest.context().spend(1);
                    below.merge(Edge.node(forest.edge(at)), paths, BigInteger::add);
                }
            });
            Memory.require(0);
            ways.add(below);
        }
        return ways;
    }

    private BigInteger count(int node, boolean unchanged, List<Effect> effects) {
        boolean mayStart = unchanged && triggers.startFrom(forest.level(node));
        List<Effect> agreeing = effects.size() < 2
                ? effects
                : effects.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(effect -> effect.number))
                        .toList();
        if (!mayStart && agreeing.isEmpty()) {
            return BigInteger.ZERO;
        }
        if (!mayStart && agreeing.equals(List.of(Effect.IDENTITY))) {
            return sizes.get(node);
        }
        Subproblem subproblem = new Subproblem(node, mayStart, agreeing);
        BigInteger count = known.get(subproblem);
        if (count == null) {
            count = BigInteger.ZERO;
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                forest.context().spend(COST);
                for (Map.Entry<Integer, List<Effect>> target :
                        byTarget(subproblem, local).entrySet()) {
                    count = count.add(
                            count(Edge.node(forest.edge(at)), mayStart && target.getKey() == local, target.getValue()));
                }
            }
            known.put(subproblem, count);
            if (known.size() % COUNTS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
        }
        return count;
    }

    /** For each local state that the target can have here, the rests of the events that lead to it. */
    private Map<Integer, List<Effect>> byTarget(Subproblem subproblem, int local) {
        int level = forest.level(subproblem.node);
        Map<Integer, List<Effect>> targets = new HashMap<>();
        targets.put(local, new ArrayList<>());
        for (Effect effect : subproblem.agreeing) {
            if (effect.level > level) {
                targets.get(local).add(effect);
                continue;
            }
            for (int move = effect.firstFrom(local); effect.startsIn(move, local); move++) {
                targets.computeIfAbsent(effect.to(move), to -> new ArrayList<>())
                        .add(effect.next);
            }
        }
        if (subproblem.unchanged) {
            for (Trigger trigger : triggers.at(level, local)) {
                targets.computeIfAbsent(trigger.to(), to -> new ArrayList<>()).add(trigger.rest());
            }
        }
        return targets;
    }
}
