package org.fase.analysis.graph;

/** Picks the transitions of a subgraph. */
@FunctionalInterface
public interface TransitionFilter {
    TransitionFilter ALL = (source, transition) -> true;

    boolean keeps(int source, int transition);

    default TransitionFilter or(TransitionFilter other) {
        return (source, transition) -> keeps(source, transition) || other.keeps(source, transition);
    }

    default TransitionFilter and(TransitionFilter other) {
        return (source, transition) -> keeps(source, transition) && other.keeps(source, transition);
    }
}
