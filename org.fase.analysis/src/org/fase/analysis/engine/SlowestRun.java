package org.fase.analysis.engine;

import org.fase.analysis.result.Count;
import org.fase.analysis.result.Witness;

/** A run with the most time steps there can be. It ends in a cycle if they are infinite. */
public record SlowestRun(Count timeSteps, Witness witness) {}
