package org.fase.analysis.engine.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.runtime.RunContext;

/**
 * Rewrites proved segments as few cases: the least period for the endless one, and every rule carried back as far as
 * it holds. This only changes the description; each value is compared with the proved one.
 */
final class FormulaBuilder {
    /** Periods up to this one are tried for a start-up phase, besides those that certificates found. */
    private static final int SHORT_PERIODS = 32;
    /** Any two rounds fit a rule, so it has to cover three to say something. */
    private static final int FEWEST_ROUNDS = 3;

    private final PeriodicSegments proved;
    private final RunContext context;

    private FormulaBuilder(PeriodicSegments proved, RunContext context) {
        this.proved = proved;
        this.context = context;
    }

    /** The last segment must be endless. */
    static Formula build(PeriodicSegments proved, RunContext context) {
        FormulaBuilder builder = new FormulaBuilder(proved, context);
        List<Formula.Case> cases = new ArrayList<>();
        PeriodicSegment rule = builder.carriedBack(builder.endlessRule());
        int lastPeriod = rule.period();
        addCases(rule, cases);
        while (rule.from() > 1) {
            rule = builder.bestRuleBefore(rule.from(), lastPeriod);
            addCases(rule, cases);
        }
        cases.sort(Comparator.comparingLong(Formula.Case::from));
        return new Formula(cases);
    }

    /** Two rules that agree on two rounds of a common period agree throughout. */
    private PeriodicSegment endlessRule() {
        PeriodicSegment last = proved.last();
        return IntStream.rangeClosed(1, last.period())
                .filter(period -> last.period() % period == 0)
                .mapToObj(period -> ruleFrom(last.from(), period, PeriodicSegment.ENDLESS))
                .flatMap(Optional::stream)
                .filter(rule -> LongStream.range(last.from(), last.from() + 2L * last.period())
                        .allMatch(n -> rule.valueAt(n) == last.valueAt(n)))
                .findFirst()
                .orElseThrow();
    }

    private PeriodicSegment bestRuleBefore(long end, int lastPeriod) {
        context.checkCancelled();
        PeriodicSegment best = PeriodicSegment.listed(end - 1, new long[] {proved.valueAt(end - 1)});
        long mostRounds = FEWEST_ROUNDS - 1;
        PeriodicSegment around = proved.around(end - 1);
        int provedPeriod = around.end() - around.from() > around.period() ? around.period() : 1;
        int[] periods = IntStream.concat(
                        IntStream.rangeClosed(1, SHORT_PERIODS), IntStream.of(lastPeriod, provedPeriod))
                .filter(period -> (long) FEWEST_ROUNDS * period < end)
                .toArray();
        for (int period : periods) {
            // Carrying a rule back is slow over a long start-up phase, and pointless if it cannot cover more rounds.
            if ((end - 1) / period <= mostRounds) {
                continue;
            }
            Optional<PeriodicSegment> rule =
                    ruleFrom(end - 2L * period, period, end).map(this::carriedBack);
            if (rule.isPresent() && (end - rule.get().from()) / period > mostRounds) {
                best = rule.get();
                mostRounds = (end - best.from()) / period;
            }
        }
        return best;
    }

    /** The rule through the two rounds of values that start there. */
    private Optional<PeriodicSegment> ruleFrom(long from, int period, long end) {
        return PeriodicSegment.through(
                from, end, round(proved::valueAt, from, period), round(proved::valueAt, from + period, period));
    }

    private PeriodicSegment carriedBack(PeriodicSegment rule) {
        long from = rule.from();
        while (from > 1) {
            PeriodicSegment around = proved.around(from - 1);
            long enough = 2 * leastCommonMultiple(rule.period(), around.period());
            long stop = Math.max(around.from(), from - enough);
            while (from > stop && rule.valueAt(from - 1) == around.valueAt(from - 1)) {
                from--;
            }
            if (from > stop) {
                break;
            }
            from = around.from();
        }
        int period = rule.period();
        return PeriodicSegment.through(
                        from,
                        rule.end(),
                        round(rule::valueAt, from, period),
                        round(rule::valueAt, from + period, period))
                .orElseThrow();
    }

    private static long leastCommonMultiple(int first, int second) {
        return first * new Fraction(first, second).denominator();
    }

    private static long[] round(LongUnaryOperator values, long from, int period) {
        return LongStream.range(from, from + period).map(values).toArray();
    }

    private static void addCases(PeriodicSegment rule, List<Formula.Case> cases) {
        for (int residue = 0; residue < rule.period(); residue++) {
            long from = rule.from() + residue;
            Count last = rule.end() == PeriodicSegment.ENDLESS
                    ? Count.INFINITE
                    : Count.of(from + (rule.end() - 1 - from) / rule.period() * rule.period());
            cases.add(new Formula.Case(
                    from,
                    last,
                    rule.period(),
                    PeriodicSegment.count(rule.values()[residue]),
                    rule.increments()[residue]));
        }
    }
}
