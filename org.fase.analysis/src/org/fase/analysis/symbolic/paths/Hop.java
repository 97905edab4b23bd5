package org.fase.analysis.symbolic.paths;

import org.fase.analysis.result.Label;
import org.fase.analysis.symbolic.diagram.StateVector;

/** One transition between two listed states. Every time step is labelled as a full one. */
public record Hop(StateVector source, Label label, StateVector target) {}
