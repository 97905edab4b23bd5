package org.fase.analysis.engine.formula;

import java.util.Optional;
import org.fase.analysis.runtime.IntList;

/**
 * What an engine has to do for {@link ResponseFunction}: take a layer vector to the next one, read rp off a vector,
 * and go back along a longest path. The nodes and edges of such a path are numbers that the engine hands out.
 */
public interface Layers<V extends LayerVector<V>> extends LayerStep<V> {
    /** In place of a node: the paths that ended before the vector's request. */
    int ENDED = -1;

    /** What a layer costs besides its edges, in visits. It also bounds how many layers a budget allows. */
    int OVERHEAD = 1000;

    /** The vector before the first request. */
    V initial();

    /** The same layers with every constant 0, from an engine whose times may be too large to multiply with each other. */
    default Optional<LayerStep<V>> withoutTime() {
        return Optional.empty();
    }

    /** The node from which a path with that many time steps goes on, or {@link #ENDED}. */
    int worstNode(V vector);

    /**
     * Goes back from a node of the vector after this one, along a path that gives it its value. The same arguments
     * always give the same path.
     *
     * @param backwards gets the path's edges, last first
     * @return the node of this vector where the path starts
     */
    int stepBack(V vector, int end, IntList backwards);

    boolean isRequest(int edge);

    long timeSteps(int edge);

    /** The edges visited so far. */
    long visits();

    /** The visits that the search for a formula may take, however low its limit. */
    long leastBudget();
}
