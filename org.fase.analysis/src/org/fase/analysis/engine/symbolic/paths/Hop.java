package org.fase.analysis.engine.symbolic.paths;

import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.result.Label;

/** One transition between two listed states. Every time step is labelled as a full one. */
public record Hop(StateVector source, Label label, StateVector target) {}
