package org.fase.analysis.engine.symbolic.diagram;

import static org.fase.analysis.engine.symbolic.diagram.Edge.LEAF;
import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

/**
 * Bryant's apply: the operations that combine diagrams state by state. They work on bare {@link Edge}s, for speed. Code that
 * does not itself walk nodes uses {@link SymbolicSet} and {@link SymbolicFunction}.
 */
public final class Apply {
    /** Two functions that had to agree give one state different values. */
    public static final class DisagreementException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Forest forest;
    private final OperationCache cache;
    private final int maximum;
    private final int agreement;
    private final int restriction;
    private final int sum;
    private final int support;
    private final int threshold;
    private final int greatestSum;

    Apply(Forest forest) {
        this.forest = forest;
        this.cache = forest.cache();
        this.maximum = cache.newOperation();
        this.agreement = cache.newOperation();
        this.restriction = cache.newOperation();
        this.sum = cache.newOperation();
        this.support = cache.newOperation();
        this.threshold = cache.newOperation();
        this.greatestSum = cache.newOperation();
    }

    /** The set of one state. */
    long single(StateVector state) {
        long below = LEAF;
        for (int level = forest.levels() - 1; level >= 0; level--) {
            NodeBuilder builder = forest.builder(level);
            builder.put(state.locals()[level], below);
            below = builder.build();
        }
        return below;
    }

    /** The greater value, wherever either function is defined. For sets this is the union. */
    public long max(long first, long second) {
        return unite(first, second, false);
    }

    /**
     * As {@link #max}.
     *
     * @param mustAgree whether to throw a {@link DisagreementException} if some state has two different values
     */
    public long unite(long first, long second, boolean mustAgree) {
        if (first == NONE || first == second) {
            return second;
        }
        if (second == NONE) {
            return first;
        }
        if (node(first) == node(second)) {
            if (mustAgree) {
                throw new DisagreementException();
            }
            return Math.max(first, second);
        }
        long older = node(first) < node(second) ? first : second;
        long newer = plus(older == first ? second : first, -(long) value(older));
        long nodes = pair(node(older), node(newer));
        long operation = pair(mustAgree ? agreement : maximum, value(newer));
        long result = cache.get(nodes, operation);
        if (result == MISS) {
            result = cache.put(nodes, operation, merge(node(older), node(newer), value(newer), mustAgree));
        }
        return plus(result, value(older));
    }

    private long merge(int first, int second, int shift, boolean mustAgree) {
        NodeBuilder builder = forest.builderFor(first);
        forest.visit(forest.edgeCount(second));
        int left = forest.first(first);
        int leftEnd = forest.end(first);
        int right = forest.first(second);
        int rightEnd = forest.end(second);
        while (left < leftEnd || right < rightEnd) {
            int leftLocal = left < leftEnd ? forest.local(left) : Integer.MAX_VALUE;
            int rightLocal = right < rightEnd ? forest.local(right) : Integer.MAX_VALUE;
            long leftEdge = NONE;
            long rightEdge = NONE;
            if (leftLocal <= rightLocal) {
                leftEdge = forest.edge(left);
                left += STRIDE;
            }
            if (rightLocal <= leftLocal) {
                rightEdge = plus(forest.edge(right), shift);
                right += STRIDE;
            }
            builder.put(Math.min(leftLocal, rightLocal), unite(leftEdge, rightEdge, mustAgree));
        }
        return builder.build();
    }

    /** The function where the other one is defined. For sets this is the intersection. */
    public long restrict(long function, long domain) {
        return select(function, domain, true);
    }

    /** The function where the other one is not defined. */
    long without(long function, long domain) {
        return select(function, domain, false);
    }

    private long select(long function, long domain, boolean inside) {
        if (function == NONE || domain == NONE) {
            return inside ? NONE : function;
        }
        int node = node(function);
        if (node == node(domain)) {
            return inside ? function : NONE;
        }
        long nodes = pair(node, node(domain));
        long operation = pair(restriction, inside ? 1 : 0);
        long result = cache.get(nodes, operation);
        if (result == MISS) {
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                builder.put(local, select(forest.edge(at), forest.child(node(domain), local), inside));
            }
            result = cache.put(nodes, operation, builder.build());
        }
        return plus(result, value(function));
    }

    /** The first function plus a multiple of the second, where both are defined. */
    long add(long first, int factor, long second) {
        if (first == NONE || second == NONE) {
            return NONE;
        }
        int node = node(first);
        long nodes = pair(node, node(second));
        long operation = pair(sum, factor);
        long result = node == LEAF ? LEAF : cache.get(nodes, operation);
        if (result == MISS) {
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                int local = forest.local(at);
                builder.put(local, add(forest.edge(at), factor, forest.child(node(second), local)));
            }
            result = cache.put(nodes, operation, builder.build());
        }
        return plus(result, value(first) + (long) factor * value(second));
    }

    /** The set of the states where the function is defined. */
    long domain(long function) {
        int node = node(function);
        if (forest.isSet(node)) {
            return node;
        }
        long result = cache.get(pair(node, 0), pair(support, 0));
        if (result == MISS) {
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                builder.put(forest.local(at), domain(forest.edge(at)));
            }
            result = cache.put(pair(node, 0), pair(support, 0), builder.build());
        }
        return result;
    }

    /** The set of the states whose value is at least that. */
    long atLeast(long function, long least) {
        if (function == NONE || value(function) < least) {
            return NONE;
        }
        int node = node(function);
        if (forest.isSet(node)) {
            return node;
        }
        int rest = Edge.narrow(least - value(function));
        long nodes = pair(node, 0);
        long operation = pair(threshold, rest);
        long result = cache.get(nodes, operation);
        if (result == MISS) {
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                builder.put(forest.local(at), atLeast(forest.edge(at), rest));
            }
            result = cache.put(nodes, operation, builder.build());
        }
        return result;
    }

    /** The greatest value of the sum, as an edge to the leaf, without making the sum; none if they share no state. */
    long greatestSum(long first, long second) {
        if (first == NONE || second == NONE) {
            return NONE;
        }
        int node = node(first);
        long nodes = pair(node, node(second));
        long operation = pair(greatestSum, 0);
        long result = node == node(second) ? LEAF : cache.get(nodes, operation);
        if (result == MISS) {
            result = NONE;
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                forest.visit(2);
                long left = forest.edge(at);
                long right = forest.child(node(second), forest.local(at));
                // No value below an edge exceeds the edge's own.
                if (result == NONE || (long) value(left) + value(right) > value(result)) {
                    result = max(result, greatestSum(left, right));
                }
            }
            cache.put(nodes, operation, result);
        }
        return plus(result, (long) value(first) + value(second));
    }
}
