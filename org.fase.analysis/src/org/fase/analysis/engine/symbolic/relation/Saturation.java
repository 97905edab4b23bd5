package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Edge.LEAF;
import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

import java.util.Arrays;
import java.util.List;
import org.fase.analysis.engine.symbolic.diagram.Apply;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.engine.symbolic.relation.Triggers.WeightedEffect;

/**
 * Closes a function under some events, by Ciardo's saturation: a node is closed under all events that start at its level
 * or below before any node above uses it. Each state gets the greatest value that a path to it gives, so no cycle may
 * have a positive gain, unless the values must agree.
 */
public final class Saturation {
    /** Of a set that the paths have to stay in, the leaf is left when it has no more to say. */
    private static final int UNCONSTRAINED = LEAF;

    private final Forest forest;
    private final Apply apply;
    private final OperationCache cache;
    private final Triggers triggers;
    private final boolean mustAgree;
    private final int closing;
    private final int firing;
    private final int stepping;
    private final LocalQueue[] queues;

    Saturation(Forest forest, List<WeightedEffect> events, boolean mustAgree) {
        this.forest = forest;
        this.apply = forest.apply();
        this.cache = forest.cache();
        this.triggers = new Triggers(forest, events);
        forest.keep(triggers.bytes());
        this.mustAgree = mustAgree;
        this.closing = cache.newOperation();
        this.firing = cache.newOperation();
        this.stepping = cache.newOperation();
        this.queues = new LocalQueue[forest.levels()];
        Arrays.setAll(queues, level -> new LocalQueue(forest.width(level)));
    }

    public SymbolicFunction close(SymbolicFunction function) {
        return new SymbolicFunction(forest, closeWithin(function.edge(), UNCONSTRAINED));
    }

    /** @param within the set that the paths, and their first states, have to stay in */
    public SymbolicFunction close(SymbolicFunction function, SymbolicSet within) {
        return new SymbolicFunction(
                forest, within.isEmpty() ? NONE : closeWithin(function.edge(), node(within.edge())));
    }

    /** The image under exactly one event, with the greatest value for each state. */
    public SymbolicFunction step(SymbolicFunction function) {
        return new SymbolicFunction(forest, step(function.edge()));
    }

    private long step(long function) {
        int node = node(function);
        if (function == NONE || !triggers.startFrom(forest.level(node))) {
            return NONE;
        }
        long result = cache.get(pair(node, 0), pair(stepping, -1));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                builder.put(local, apply.max(builder.get(local), step(forest.edge(at))));
                for (Trigger trigger : triggers.at(level, local)) {
                    long image = plus(image(forest.edge(at), trigger.rest()), trigger.gain());
                    builder.put(trigger.to(), apply.max(builder.get(trigger.to()), image));
                }
            }
            result = cache.put(pair(node, 0), pair(stepping, -1), builder.build());
        }
        return plus(result, value(function));
    }

    private long image(long function, Effect effect) {
        if (effect == Effect.IDENTITY) {
            return function;
        }
        int node = node(function);
        long result = cache.get(pair(node, 0), pair(stepping, effect.number));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                if (level < effect.level) {
                    builder.put(local, image(forest.edge(at), effect));
                    continue;
                }
                for (int move = effect.firstFrom(local); effect.startsIn(move, local); move++) {
                    int to = effect.to(move);
                    builder.put(to, apply.max(builder.get(to), image(forest.edge(at), effect.next)));
                }
            }
            result = cache.put(pair(node, 0), pair(stepping, effect.number), builder.build());
        }
        return plus(result, value(function));
    }

    private long closeWithin(long function, int within) {
        int node = node(function);
        if (function == NONE || !triggers.startFrom(forest.level(node))) {
            return within == UNCONSTRAINED ? function : apply.restrict(function, within);
        }
        long result = cache.get(pair(node, within), pair(closing, 0));
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int below = below(within, forest.local(at));
                if (below != NONE) {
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
            return within == UNCONSTRAINED ? function : closeWithin(function, within);
        }
        int node = node(function);
        long nodes = pair(node, within);
        long operation = pair(firing, effect.number);
        long result = cache.get(nodes, operation);
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builderFor(node);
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
        forest.visit(1);
        int below = below(within, to);
        if (below == NONE) {
            return false;
        }
        long before = builder.get(to);
        long after = apply.unite(before, fire(child, effect, below), mustAgree);
        builder.put(to, after);
        return after != before;
    }

    /** What is left of the constraint under a local state; the empty set if it excludes that. */
    private int below(int within, int local) {
        return within == UNCONSTRAINED ? UNCONSTRAINED : node(forest.child(within, local));
    }
}
