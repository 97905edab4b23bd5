/** Paths on decision diagrams: reachable states, shortest and longest paths, and single runs that show them. */
package org.fase.analysis.engine.symbolic.paths;
