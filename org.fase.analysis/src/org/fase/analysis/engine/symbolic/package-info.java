/** The engine that holds sets of states as decision diagrams. See docs/symbolic.md. */
package org.fase.analysis.engine.symbolic;
