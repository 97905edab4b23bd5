package org.fase.analysis.question.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Formula.Case;

@AddLifecycleHook(Seeded.class)
class NoSlowerProperties {
    @Provide
    Arbitrary<Formula> formulas() {
        return Choices.arbitrary(choices -> {
            List<Case> cases = new ArrayList<>();
            long start = 1;
            for (int phases = choices.between(1, 3); phases > 0; phases--) {
                int step = choices.between(1, 4);
                int rounds = choices.between(1, 12);
                for (long from = start; from < start + step; from++) {
                    Count last = phases == 1 ? Count.INFINITE : Count.of(from + (rounds - 1L) * step);
                    Count first = choices.oneIn(8) ? Count.INFINITE : Count.of(2 * from + choices.below(30));
                    cases.add(new Case(from, last, step, first, 2L * step + choices.between(-1, 1)));
                }
                start += (long) rounds * step;
            }
            return new Formula(cases);
        });
    }

    @Property(tries = 150)
    void holdsExactlyWhereTheValuesSaySo(@ForAll("formulas") Formula left, @ForAll("formulas") Formula right) {
        var requests = NoSlower.requests(left, right);
        for (int index = 1; index < 1_000; index++) {
            var n = BigInteger.valueOf(index).add(index < 950 ? BigInteger.ZERO : BigInteger.TEN.pow(30));
            long ranges = requests.ranges().stream()
                    .filter(range -> range.contains(n))
                    .count();
            assertEquals(left.valueAt(n).compareTo(right.valueAt(n)) <= 0 ? 1 : 0, ranges, () -> n + " in " + requests);
        }
    }

    @Property(tries = 100)
    void doesNotDependOnHowAFormulaIsSplitIntoCases(
            @ForAll("formulas") Formula left, @ForAll("formulas") Formula right) {
        assertEquals(NoSlower.requests(left, right), NoSlower.requests(splitInTwo(left), right));
    }

    @Example
    void writesPlainRangesWhereItCan() {
        assertEquals("1..2", text(periodic(4, 4), periodic(2, 6)));
        assertEquals("2..", text(periodic(2, 6), periodic(4, 4)));
        assertEquals("", text(periodic(2, 6), periodic(2, 2)));
        assertEquals("1..", text(periodic(3, 2, 3), periodic(3, 3, 3)));
        assertEquals("1,3,5..", text(periodic(2, 0, 6), periodic(4, 1, 2)));
    }

    @Example
    void writesStepsForPatterns() {
        assertEquals("2.. step 2", text(periodic(3, 3, 3), periodic(3, 2, 3)));
        assertEquals("1.. step 2,4.. step 4", text(periodic(4, 0, 9, 0, 0), periodic(1, 1)));
        assertEquals(
                "1..999999999999 step 2,1000000000000..", text(periodic(0, 0, 1_000_000_000_000L), periodic(1, 1)));
    }

    @Example
    void takesInfiniteAsNoSlowerThanInfinite() {
        var catastrophic = new Formula(List.of(
                new Case(1, Count.of(3), 1, Count.of(9), 1), new Case(4, Count.INFINITE, 1, Count.INFINITE, 0)));

        assertEquals("1..", text(catastrophic, catastrophic));
        assertEquals("3", text(catastrophic, periodic(4, 4)));
    }

    private static String text(Formula left, Formula right) {
        return NoSlower.requests(left, right).toString();
    }

    /** The first values, each of which grows by the increment in every period. */
    private static Formula periodic(long increment, long... first) {
        return new Formula(IntStream.range(0, first.length)
                .mapToObj(index -> new Case(index + 1, Count.INFINITE, first.length, Count.of(first[index]), increment))
                .toList());
    }

    private static Formula splitInTwo(Formula formula) {
        List<Case> cases = new ArrayList<>();
        for (Case whole : formula.cases()) {
            if (whole.last().isInfinite()) {
                for (long from : List.of(whole.from(), whole.from() + whole.step())) {
                    Count first = whole.valueAt(BigInteger.valueOf(from));
                    cases.add(new Case(from, Count.INFINITE, 2 * whole.step(), first, 2 * whole.increment()));
                }
            } else {
                cases.add(whole);
            }
        }
        cases.sort(Comparator.comparingLong(Case::from));
        return new Formula(cases);
    }
}
