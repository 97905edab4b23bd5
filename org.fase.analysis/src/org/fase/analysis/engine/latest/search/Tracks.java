package org.fase.analysis.engine.latest.search;

import org.fase.analysis.runtime.IntList;

/** The {@link Track}s of one search, as a tree of their legs. */
final class Tracks {
    private static final int SIZE = 3;

    /** For each leg: the one before it, and its two entries of {@link Track#legs}. */
    private final IntList legs = new IntList();

    /** What stands for the leg before the first one from that start. */
    static int origin(int start) {
        return ~start;
    }

    /** The number that the next leg will get. */
    int count() {
        return legs.size() / SIZE;
    }

    int add(int before, int choice, int steps) {
        legs.add(before);
        legs.add(choice);
        legs.add(steps);
        return count() - 1;
    }

    Track endingIn(int last) {
        IntList backwards = new IntList();
        int leg = last;
        for (; leg >= 0; leg = legs.get(SIZE * leg)) {
            backwards.add(legs.get(SIZE * leg + 2));
            backwards.add(legs.get(SIZE * leg + 1));
        }
        return new Track(~leg, backwards.toReversedArray());
    }

    long bytes() {
        return (long) Integer.BYTES * legs.size();
    }
}
