package org.fase.analysis.engine;

import org.fase.analysis.result.Count;
import org.fase.analysis.result.Witness;

/** A run whose stay has the most actions of some set that there can be. It ends in the last of them, or else in a cycle. */
public record BusiestRun(Count actions, Witness witness) {}
