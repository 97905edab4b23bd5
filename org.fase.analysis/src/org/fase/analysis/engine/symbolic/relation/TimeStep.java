package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Edge.LEAF;
import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

import java.util.function.Predicate;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.result.Label;

/** The time steps that refuse certain actions: every component takes its own, unless a tau or one of those is urgent. */
public final class TimeStep implements Clock {
    private final SymbolicNetwork network;
    private final Forest forest;
    private final Pointwise pointwise;
    private final OperationCache cache;
    private final Guard guard;
    private final int forward;
    private final int backward;

    /** @param refused is asked about visible actions only */
    public TimeStep(SymbolicNetwork network, Predicate<Label> refused) {
        this.network = network;
        this.forest = network.forest();
        this.pointwise = network.pointwise();
        this.cache = forest.cache();
        this.guard = Guard.noneUrgent(
                forest, network.events(label -> label.kind() == Label.Kind.TAU || refused.test(label)));
        this.forward = cache.newOperation();
        this.backward = cache.newOperation();
    }

    public static TimeStep full(SymbolicNetwork network) {
        return new TimeStep(network, action -> true);
    }

    /** All time steps, full or conditional. */
    public static TimeStep any(SymbolicNetwork network) {
        return new TimeStep(network, action -> false);
    }

    @Override
    public long sources(long function) {
        return guard.filter(function);
    }

    @Override
    public long after(long function) {
        return function == NONE ? NONE : after(function, guard.start);
    }

    @Override
    public long before(long function, long within) {
        return within == NONE ? NONE : before(function, node(within), guard.start);
    }

    private long after(long function, Guard.GuardState position) {
        int node = node(function);
        if (position == Guard.VIOLATED || node == LEAF) {
            return position == Guard.VIOLATED ? NONE : function;
        }
        long operation = pair(forward, position.number);
        long result = cache.get(pair(node, 0), operation);
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int to = network.afterTimeStep(level, forest.local(at));
                if (to != SymbolicNetwork.UNEXPANDED) {
                    long image = after(forest.edge(at), guard.after(position, forest.local(at)));
                    builder.put(to, pointwise.max(builder.get(to), image));
                }
            }
            result = cache.put(pair(node, 0), operation, builder.build());
        }
        return plus(result, value(function));
    }

    private long before(long function, int within, Guard.GuardState position) {
        int node = node(function);
        if (function == NONE || position == Guard.VIOLATED || node == LEAF) {
            return position == Guard.VIOLATED ? NONE : function;
        }
        long operation = pair(backward, position.number);
        long result = cache.get(pair(node, within), operation);
        if (result == MISS) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builder(level);
            for (int at = forest.first(within), end = forest.end(within); at < end; at += STRIDE) {
                int local = forest.local(at);
                long child = forest.child(node, network.afterTimeStep(level, local));
                if (child != NONE) {
                    builder.put(local, before(child, node(forest.edge(at)), guard.after(position, local)));
                }
            }
            result = cache.put(pair(node, within), operation, builder.build());
        }
        return plus(result, value(function));
    }
}
