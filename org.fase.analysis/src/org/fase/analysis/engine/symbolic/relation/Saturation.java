package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.engine.symbolic.relation.Triggers.WeightedEffect;
import org.fase.analysis.result.Label;

/**
 * Closes a function under some events, by Ciardo's saturation: a node is closed under all events that start at its level
 * or below before any node above uses it. Each state gets the greatest value that a path to it gives, so no cycle may
 * have a positive gain, unless the values must agree.
 */
public final class Saturation {
    /** In place of a set that the paths have to stay in. */
    public static final int ANYWHERE = 0;

    private final Forest forest;
    private final Pointwise pointwise;
    private final OperationCache cache;
    private final Triggers triggers;
    private final boolean mustAgree;
    private final int closing;
    private final int firing;
    private final int stepping;
    private final LocalQueue[] queues;

    /**
     * @param gain what a transition with that label adds to a value
     * @param mustAgree whether two paths that give one state different values are a {@link Pointwise.DisagreementException}
     */
    public Saturation(
            SymbolicNetwork network,
            List<Event> events,
            Direction direction,
            ToIntFunction<Label> gain,
            boolean mustAgree) {
        this.forest = network.forest();
        this.pointwise = network.pointwise();
        this.cache = forest.cache();
        this.triggers = new Triggers(
                forest,
                events.stream()
                        .map(event -> new WeightedEffect(event.effect(direction), gain.applyAsInt(event.label())))
                        .toList());
        this.mustAgree = mustAgree;
        this.closing = cache.newOperation();
        this.firing = cache.newOperation();
        this.stepping = cache.newOperation();
        this.queues = new LocalQueue[forest.levels()];
        Arrays.setAll(queues, level -> new LocalQueue(forest.width(level)));
    }

    /** @param within a set that the paths, and their first states, have to stay in; or {@link #ANYWHERE} */
    public long close(long function, long within) {
        return closeWithin(function, node(within));
    }

    /** The image under exactly one event, with the greatest value for each state. */
    public long step(long function) {
        int node = node(function);
        if (function == NONE || !triggers.startFrom(forest.level(node))) {
            return NONE;
        }
        long result = cache.get(pair(node, 0), pair(stepping, -1));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                builder.put(local, pointwise.max(builder.get(local), step(forest.edge(at))));
                for (Trigger trigger : triggers.at(level, local)) {
                    long image = plus(apply(forest.edge(at), trigger.rest()), trigger.gain());
                    builder.put(trigger.to(), pointwise.max(builder.get(trigger.to()), image));
                }
            }
            result = cache.put(pair(node, 0), pair(stepping, -1), builder.build());
        }
        return plus(result, value(function));
    }

    private long apply(long function, Effect effect) {
        if (effect == Effect.IDENTITY) {
            return function;
        }
        int node = node(function);
        long result = cache.get(pair(node, 0), pair(stepping, effect.number));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                if (level < effect.level) {
                    builder.put(local, apply(forest.edge(at), effect));
                    continue;
                }
                for (int move = effect.firstFrom(local); effect.startsIn(move, local); move++) {
                    int to = effect.to(move);
                    builder.put(to, pointwise.max(builder.get(to), apply(forest.edge(at), effect.next)));
                }
            }
            result = cache.put(pair(node, 0), pair(stepping, effect.number), builder.build());
        }
        return plus(result, value(function));
    }

    private long closeWithin(long function, int within) {
        int node = node(function);
        if (function == NONE || !triggers.startFrom(forest.level(node))) {
            return within == ANYWHERE ? function : pointwise.restrict(function, within);
        }
        long result = cache.get(pair(node, within), pair(closing, 0));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int below = below(within, forest.local(at));
                if (below >= 0) {
                    builder.put(forest.local(at), closeWithin(forest.edge(at), below));
                }
            }
            result = cache.put(pair(node, within), pair(closing, 0), saturate(builder, level, within));
        }
        return plus(result, value(function));
    }

    /** The closure of the image of a closed function under the rest of an event. */
    private long fire(long function, Effect effect, int within) {
        if (effect == Effect.IDENTITY) {
            return within == ANYWHERE ? function : closeWithin(function, within);
        }
        int node = node(function);
        long nodes = pair(node, within);
        long operation = pair(firing, effect.number);
        long result = cache.get(nodes, operation);
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                if (level < effect.level) {
                    offer(builder, local, forest.edge(at), effect, within);
                    continue;
                }
                for (int move = effect.firstFrom(local); effect.startsIn(move, local); move++) {
                    offer(builder, effect.to(move), forest.edge(at), effect.next, within);
                }
            }
            result = cache.put(nodes, operation, saturate(builder, level, within));
        }
        return plus(result, value(function));
    }

    /** Fires the events that start at this level until nothing changes. The builder's children are closed already. */
    private long saturate(NodeBuilder builder, int level, int within) {
        LocalQueue queue = queues[level];
        queue.clear();
        for (int index = 0; index < builder.size(); index++) {
            queue.add(builder.local(index));
        }
        while (!queue.isEmpty()) {
            int local = queue.remove();
            for (Trigger trigger : triggers.at(level, local)) {
                if (offer(builder, trigger.to(), plus(builder.get(local), trigger.gain()), trigger.rest(), within)) {
                    queue.add(trigger.to());
                }
            }
        }
        return builder.build();
    }

    /** Adds a child's image to the builder's child for a local state, and tells whether that changed it. */
    private boolean offer(NodeBuilder builder, int to, long child, Effect effect, int within) {
        forest.context().spend(1);
        int below = below(within, to);
        if (below < 0) {
            return false;
        }
        long before = builder.get(to);
        long after = pointwise.unite(before, fire(child, effect, below), mustAgree);
        builder.put(to, after);
        return after != before;
    }

    /** What is left of the constraint under a local state; negative if it excludes that. */
    private int below(int within, int local) {
        if (within == ANYWHERE) {
            return ANYWHERE;
        }
        long child = forest.child(within, local);
        return child == NONE ? -1 : node(child);
    }
}
