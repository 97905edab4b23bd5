package org.fase.analysis.engine.symbolic.diagram;

/**
 * A diagram as the code outside the recursive operations sees it. Equal sets, and equal functions, have equal handles. A
 * handle does not keep its nodes from being collected; see {@link Forest.Region}.
 */
public sealed interface DiagramHandle permits SymbolicSet, SymbolicFunction {
    /** The {@link Edge} into the root, for the operations that walk nodes. */
    long edge();
}
