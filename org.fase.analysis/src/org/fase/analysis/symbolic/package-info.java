/** The engine that holds sets of states as decision diagrams, and the choice between the engines. See docs/symbolic.md. */
package org.fase.analysis.symbolic;
