package org.fase.analysis.result;

/** The size of a transition system. */
public record GraphSize(int states, int transitions) {}
