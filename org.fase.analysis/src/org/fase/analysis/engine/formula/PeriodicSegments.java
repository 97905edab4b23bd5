package org.fase.analysis.engine.formula;

import java.util.List;
import java.util.TreeMap;

/** The values of rp from n = 1 on, as far as they are known. */
final class PeriodicSegments {
    private final TreeMap<Long, PeriodicSegment> byStart = new TreeMap<>();

    PeriodicSegments(List<PeriodicSegment> segments) {
        segments.forEach(segment -> byStart.put(segment.from(), segment));
    }

    /** The least n whose value is not known, or {@link PeriodicSegment#ENDLESS}. */
    long end() {
        return byStart.isEmpty() ? 1 : last().end();
    }

    PeriodicSegment last() {
        return byStart.lastEntry().getValue();
    }

    PeriodicSegment around(long n) {
        return byStart.floorEntry(n).getValue();
    }

    long valueAt(long n) {
        return around(n).valueAt(n);
    }
}
