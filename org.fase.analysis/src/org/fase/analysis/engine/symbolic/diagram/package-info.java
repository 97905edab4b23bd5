/**
 * Max-plus edge-valued decision diagrams. A diagram is a partial function from vectors of local states to integers: the
 * vector picks one edge at each level, and the values of those edges add up. A set is a function whose values are 0.
 * Outside the operations that walk nodes, the two are told apart by the types of their handles.
 * Operations recurse once for each level, so they need a large stack.
 */
package org.fase.analysis.engine.symbolic.diagram;
