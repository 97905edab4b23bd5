package org.fase.analysis.question.comparison;

import static org.fase.analysis.question.comparison.PeriodicSet.isBefore;
import static org.fase.analysis.question.comparison.PeriodicSet.plus;

import java.math.BigInteger;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The n for which one response performance is at most another. Where no case begins or ends, both are linear on each
 * class of n modulo their common period, so the answer changes at most once in a class. Between those crossings it is
 * periodic.
 */
public final class NoSlower {
    private final CaseIndex left;
    private final CaseIndex right;
    private final RunContext context;
    private final PeriodicSet answer;

    private NoSlower(Formula left, Formula right, RunContext context) {
        this.left = new CaseIndex(left);
        this.right = new CaseIndex(right);
        this.context = context;
        this.answer = new PeriodicSet(context);
    }

    /** Exact for all n. Infinite is no slower than infinite. */
    public static RequestSet requests(Formula left, Formula right) {
        return requests(left, right, RunContext.unwatched());
    }

    /** As {@link #requests(Formula, Formula)}, for a caller who may cancel: the common period can be long. */
    public static RequestSet requests(Formula left, Formula right, RunContext context) {
        NavigableSet<BigInteger> borders = new TreeSet<>();
        addBorders(left, borders);
        addBorders(right, borders);
        NoSlower comparison = new NoSlower(left, right, context);
        forEachInterval(borders, Count.INFINITE, comparison::compare);
        return comparison.answer.toRanges();
    }

    private static void addBorders(Formula formula, NavigableSet<BigInteger> borders) {
        for (Formula.Case each : formula.cases()) {
            borders.add(BigInteger.valueOf(each.from()));
            if (!each.last().isInfinite()) {
                borders.add(plus(each.last().value(), 1));
            }
        }
    }

    private static void forEachInterval(NavigableSet<BigInteger> starts, Count end, BiConsumer<BigInteger, Count> use) {
        for (BigInteger start : starts) {
            BigInteger next = starts.higher(start);
            use.accept(start, next == null ? end : Count.of(next));
        }
    }

    private void compare(BigInteger start, Count end) {
        int period = commonPeriod(start, end);
        NavigableSet<BigInteger> borders = new TreeSet<>();
        borders.add(start);
        for (int phase = 0; phase < period && isBefore(plus(start, (long) phase + period), end); phase++) {
            context.tick(phase);
            crossing(plus(start, phase), period).filter(n -> isBefore(n, end)).ifPresent(borders::add);
        }
        forEachInterval(borders, end, (from, to) -> answer.add(from, to, period, this::holdsAt));
    }

    /** A multiple of the steps of all the cases in the interval, or the interval's length if that is less. */
    private int commonPeriod(BigInteger start, Count end) {
        BigInteger period = BigInteger.ONE;
        for (BigInteger n = start; n.compareTo(start.add(period)) < 0; n = plus(n, 1)) {
            context.tick(n.longValue());
            period = lcm(lcm(period, left.caseOf(n).step()), right.caseOf(n).step());
            if (!isBefore(start.add(period), end)) {
                period = end.value().subtract(start);
                break;
            }
        }
        if (period.bitLength() >= Integer.SIZE) {
            throw Memory.shortage();
        }
        return period.intValue();
    }

    private static BigInteger lcm(BigInteger period, int step) {
        BigInteger other = BigInteger.valueOf(step);
        return period.divide(period.gcd(other)).multiply(other);
    }

    /** The first of n + period, n + 2 period, ... with another answer than n, if their two cases went on for ever. */
    private Optional<BigInteger> crossing(BigInteger n, int period) {
        if (left.valueAt(n).isInfinite() || right.valueAt(n).isInfinite()) {
            return Optional.empty();
        }
        BigInteger lead = lead(n);
        BigInteger loss = lead.subtract(lead(plus(n, period)));
        if (lead.signum() >= 0 ? loss.signum() <= 0 : loss.signum() >= 0) {
            return Optional.empty();
        }
        // The rounds that can pass while a lead stays at least 0, or a deficit at least 1.
        BigInteger rounds = (lead.signum() >= 0 ? lead : plus(lead, 1)).divide(loss);
        return Optional.of(n.add(plus(rounds, 1).multiply(BigInteger.valueOf(period))));
    }

    private BigInteger lead(BigInteger n) {
        return right.valueAt(n).value().subtract(left.valueAt(n).value());
    }

    private boolean holdsAt(BigInteger n) {
        return left.valueAt(n).compareTo(right.valueAt(n)) <= 0;
    }
}
