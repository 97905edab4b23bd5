package org.fase.analysis.engine.latest;

import java.util.Optional;
import org.fase.analysis.engine.formula.Layers;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.CatastrophicCycle;

/** Layers whose paths stand for runs with leaps of time. */
interface TimedLayers extends Layers<NodeVector> {
    /** Among the layers computed so far. */
    Optional<CatastrophicCycle> catastrophicCycle();

    /** The node of a path that stands for that node of a vector. */
    int pathNode(int vectorNode);

    /** A run that goes round that cycle of edges for ever. */
    TimedRun lasso(int[] cycle);

    /** @param reachesLastRequest false if the path ends before it */
    TimedRun worstPath(Run path, boolean reachesLastRequest);
}
