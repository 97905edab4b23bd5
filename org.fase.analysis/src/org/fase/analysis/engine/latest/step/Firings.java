package org.fase.analysis.engine.latest.step;

import org.fase.analysis.runtime.LongList;

/** A piece of a run: transitions of a {@link RunCursor}, and the waits between them. */
public final class Firings {
    /** A transition as it is, and a wait as its negative. */
    private final LongList entries = new LongList();

    public Firings fire(long transition) {
        entries.add(transition);
        return this;
    }

    public Firings pass(long units) {
        if (units > 0) {
            entries.add(-units);
        }
        return this;
    }

    public Firings then(Firings more) {
        return then(more, 0, more.size());
    }

    public int size() {
        return entries.size();
    }

    /** A copy of some entries. */
    public Firings part(int from, int to) {
        return new Firings().then(this, from, to);
    }

    public boolean isWait(int index) {
        return entries.get(index) < 0;
    }

    public long units(int index) {
        return -entries.get(index);
    }

    public long transition(int index) {
        return entries.get(index);
    }

    /** Moves a cursor on by one entry. */
    public void take(int index, RunCursor cursor) {
        if (isWait(index)) {
            cursor.pass(units(index));
        } else {
            cursor.fire(transition(index));
        }
    }

    public void takeAll(RunCursor cursor) {
        for (int index = 0; index < size(); index++) {
            take(index, cursor);
        }
    }

    private Firings then(Firings more, int from, int to) {
        for (int index = from; index < to; index++) {
            entries.add(more.entries.get(index));
        }
        return this;
    }
}
