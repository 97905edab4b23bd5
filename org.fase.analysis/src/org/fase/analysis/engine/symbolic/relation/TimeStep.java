package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Edge.LEAF;
import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;

/** The time steps that refuse certain actions: every component takes its own, unless a tau or one of those is urgent. */
public final class TimeStep implements Clock {
    private final SymbolicNetwork network;
    private final Forest forest;
    private final OperationCache cache;
    private final Guard guard;
    private final int forward;
    private final int backward;

    TimeStep(SymbolicNetwork network, Guard noneUrgent) {
        this.network = network;
        this.forest = network.forest();
        this.cache = forest.cache();
        this.guard = noneUrgent;
        this.forward = cache.newOperation();
        this.backward = cache.newOperation();
    }

    public static TimeStep full(SymbolicNetwork network) {
        return network.timeStep(action -> true);
    }

    /** All time steps, full or conditional. */
    public static TimeStep any(SymbolicNetwork network) {
        return network.timeStep(action -> false);
    }

    @Override
    public SymbolicSet sources(SymbolicSet states) {
        return guard.filter(states);
    }

    @Override
    public SymbolicFunction after(SymbolicFunction function) {
        return function.isEmpty() ? function : new SymbolicFunction(forest, after(function.edge(), guard.start));
    }

    @Override
    public SymbolicFunction before(SymbolicFunction function, SymbolicSet within) {
        return new SymbolicFunction(
                forest, within.isEmpty() ? NONE : before(function.edge(), node(within.edge()), guard.start));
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
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int to = network.afterTimeStep(level, forest.local(at));
                if (to != Composition.UNEXPANDED) {
                    long image = after(forest.edge(at), guard.after(position, forest.local(at)));
                    builder.put(to, forest.apply().max(builder.get(to), image));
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
            NodeBuilder builder = forest.builderFor(within);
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
