package org.fase.dsl.eval;

/** Counts the values that the quantifiers of one expression try. They take no step, so nothing else would end huge ones. */
final class Trials {
    static final long MOST = 10_000_000;

    private long count;

    /** Returns whether this one is still within the limit. */
    boolean add() {
        return ++count <= MOST;
    }
}
