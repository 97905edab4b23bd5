package org.fase.analysis.question.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.RequestSet.Range;
import org.fase.analysis.runtime.RunContext;

/** A set of numbers from 1 on, as intervals that each repeat a pattern. The last interval has no end. */
final class PeriodicSet {
    /** A pattern is written with steps if it comes this often; otherwise plain ranges are easier to read. */
    private static final int MIN_REPETITIONS = 8;
    /** Periods up to this one are tried even if no interval has them, so they show however the set was put together. */
    private static final int SHORT_PERIOD = 12;

    private record PatternInterval(BigInteger start, Count end, int period, BitSet pattern) {}

    private final NavigableMap<BigInteger, PatternInterval> intervals = new TreeMap<>();
    private final SortedSet<Integer> periods = new TreeSet<>();
    private final RunContext context;
    private long steps;

    PeriodicSet(RunContext context) {
        this.context = context;
        IntStream.rangeClosed(1, SHORT_PERIOD).forEach(periods::add);
    }

    /** Adds the numbers from start up to end, on which membership is known to have that period. */
    void add(BigInteger start, Count end, int period, Predicate<BigInteger> membership) {
        BitSet pattern = new BitSet();
        int length = 0;
        for (; length < period && isBefore(plus(start, length), end); length++) {
            context.tick(++steps);
            pattern.set(length, membership.test(plus(start, length)));
        }
        intervals.put(start, new PatternInterval(start, end, length, pattern));
        if (isBefore(plus(start, period), end) && periods.add(period)) {
            divisors(period).forEach(periods::add);
        }
    }

    /** From left to right, takes the pattern that reaches farthest, and of those the one with the least period. */
    RequestSet toRanges() {
        List<Range> ranges = new ArrayList<>();
        Count next = contains(BigInteger.ONE) ? Count.of(1) : endOfPattern(BigInteger.ONE, 1);
        while (!next.isInfinite()) {
            BigInteger start = next.value();
            int period = 1;
            Count end = endOfPattern(start, 1);
            for (int candidate : periods.tailSet(2)) {
                Count reach = end.isInfinite() ? end : endOfPattern(start, candidate);
                if (reach.compareTo(end) > 0 && isBefore(plus(start, (MIN_REPETITIONS - 1L) * candidate), reach)) {
                    period = candidate;
                    end = reach;
                }
            }
            ranges.addAll(progressions(start, end, period));
            next = end.isInfinite() || contains(end.value()) ? end : endOfPattern(end.value(), 1);
        }
        return new RequestSet(ranges);
    }

    static boolean isBefore(BigInteger n, Count end) {
        return Count.of(n).compareTo(end) < 0;
    }

    static BigInteger plus(BigInteger n, long more) {
        return n.add(BigInteger.valueOf(more));
    }

    private static IntStream divisors(int period) {
        return IntStream.rangeClosed(1, period).filter(divisor -> period % divisor == 0);
    }

    private boolean contains(BigInteger n) {
        context.tick(++steps);
        PatternInterval interval = intervals.floorEntry(n).getValue();
        BigInteger phase = n.subtract(interval.start()).mod(BigInteger.valueOf(interval.period()));
        return interval.pattern().get(phase.intValue());
    }

    /** The first number from start + period on that differs from the one a period before it. */
    private Count endOfPattern(BigInteger start, int period) {
        BigInteger n = plus(start, period);
        while (contains(n) == contains(plus(n, -period))) {
            PatternInterval interval = intervals.floorEntry(n).getValue();
            BigInteger agreedFrom = plus(start.max(interval.start()), period);
            if (n.compareTo(plus(agreedFrom, interval.period())) < 0) {
                n = plus(n, 1);
            } else if (interval.end().isInfinite()) {
                return Count.INFINITE;
            } else {
                // A whole round of the interval's own pattern agrees, so all its rounds do.
                n = interval.end().value();
            }
        }
        return Count.of(n);
    }

    /** The members of a interval with that period, by the least steps that fit. */
    private List<Range> progressions(BigInteger start, Count end, int period) {
        BitSet left = new BitSet();
        IntStream.range(0, period).filter(phase -> contains(plus(start, phase))).forEach(left::set);
        NavigableMap<Integer, Range> ranges = new TreeMap<>();
        for (int step : divisors(period).toArray()) {
            for (int first = left.nextSetBit(0); first >= 0 && first < step; first = left.nextSetBit(first + 1)) {
                if (phases(first, step, period).allMatch(left::get)) {
                    phases(first, step, period).forEach(left::clear);
                    ranges.put(first, progression(plus(start, first), end, step));
                }
            }
        }
        return List.copyOf(ranges.values());
    }

    private static IntStream phases(int first, int step, int period) {
        return IntStream.range(0, period / step).map(index -> first + index * step);
    }

    private static Range progression(BigInteger from, Count end, int step) {
        if (end.isInfinite()) {
            return new Range(from, end, step);
        }
        BigInteger bound = plus(end.value(), -1);
        return new Range(from, Count.of(bound.subtract(bound.subtract(from).mod(BigInteger.valueOf(step)))), step);
    }
}
