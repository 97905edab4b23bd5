package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** A set of numbers of requests, as disjoint ranges ordered by their first element. */
public record RequestSet(List<Range> ranges) {
    /** The numbers from, from + step, ... up to {@code last}, which is one of them or infinite. */
    public record Range(BigInteger from, Count last, long step) {
        public boolean contains(BigInteger n) {
            return n.compareTo(from) >= 0
                    && Count.of(n).compareTo(last) <= 0
                    && n.subtract(from).mod(BigInteger.valueOf(step)).signum() == 0;
        }

        @Override
        public String toString() {
            if (last.equals(Count.of(from))) {
                return from.toString();
            }
            return from + ".." + (last.isInfinite() ? "" : last) + (step == 1 ? "" : " step " + step);
        }
    }

    public RequestSet {
        ranges = List.copyOf(ranges);
    }

    public boolean contains(BigInteger n) {
        return ranges.stream().anyMatch(range -> range.contains(n));
    }

    /** As {@code 1..2}, {@code 1,4..} or {@code 2.. step 2}; empty for no n. */
    @Override
    public String toString() {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(","));
    }
}
