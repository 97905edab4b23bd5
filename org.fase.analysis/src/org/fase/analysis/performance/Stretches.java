package org.fase.analysis.performance;

import java.util.List;
import java.util.TreeMap;

/** The values of rp from n = 1 on, as far as they are known. */
final class Stretches {
    private final TreeMap<Long, Stretch> byStart = new TreeMap<>();

    Stretches(List<Stretch> stretches) {
        stretches.forEach(stretch -> byStart.put(stretch.from(), stretch));
    }

    /** The least n whose value is not known, or {@link Stretch#ENDLESS}. */
    long end() {
        return byStart.isEmpty() ? 1 : last().end();
    }

    Stretch last() {
        return byStart.lastEntry().getValue();
    }

    Stretch around(long n) {
        return byStart.floorEntry(n).getValue();
    }

    long valueAt(long n) {
        return around(n).valueAt(n);
    }
}
