package org.fase.presentation.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.result.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
    private static final Witness NO_STEPS = new Witness("P", List.of(), List.of(), Count.ZERO, List.of());
    private static final Count FOR_EVER = Count.INFINITE;

    @Test
    void leadsWithTheFormula() {
        var result = performance(0, new Formula.Case(1, FOR_EVER, 1, Count.of(6), 2));
        assertEquals("rp(n) = 2n + 4", Verdicts.performance(result));
        assertEquals(
                "P (N = 3): rp(n) = 2n + 4", PerformanceReport.finding(result).headline());
    }

    @Test
    void saysFromWhereOnAnswersMayFail() {
        var result = performance(
                3,
                new Formula.Case(1, Count.of(2), 1, Count.of(2), 2),
                new Formula.Case(3, FOR_EVER, 1, Count.INFINITE, 0));
        assertEquals("from 3 requests on, an answer may never come", Verdicts.performance(result));
        assertEquals(List.of("rp(n) = 2n for n <= 2", "rp(n) = infinite for n >= 3"), Verdicts.cases(result));
    }

    @Test
    void doesNotSayFromWhereOnIfRpIsFiniteAgain() {
        var result = performance(
                1,
                new Formula.Case(1, FOR_EVER, 2, Count.INFINITE, 0),
                new Formula.Case(2, FOR_EVER, 2, Count.of(4), 4));
        assertEquals("an answer may never come for n = 1, 3, 5, ...", Verdicts.performance(result));
    }

    @Test
    void claimsNothingAboutLargerNWithoutAFormula() {
        assertEquals("with 3 requests, an answer may never come", Verdicts.performance(performance(3)));
        assertEquals(
                "rp(n) grows by 3/2 time steps per request in the long run; no formula was proved",
                Verdicts.performance(performance(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|0|1|every n",
                "1|2|1|n <= 2",
                "4|0|1|n >= 4",
                "3|3|1|n = 3",
                "2|7|1|n from 2 to 7",
                "2|0|3|n = 2, 5, 8, ...",
                "2|4|2|n = 2, 4",
                "2|6|2|n = 2, 4, 6",
                "2|20|2|n = 2, 4, ..., 20"
            })
    void spellsSetsOfRequests(long from, long last, long step, String words) {
        assertEquals(words, Phrases.requests(range(from, last, step)));
    }

    @Test
    void leadsAnUnrelatedPairWithTheProcessThatWinsAtFirst() {
        var pairs = List.of(
                comparison("Pipe", "Buff", false, range(2, 0, 1)), comparison("Buff", "Pipe", false, range(1, 2, 1)));
        assertEquals(
                List.of("Buff is no slower than Pipe for n <= 2"),
                new ComparisonReport()
                        .findings(pairs).stream().map(Finding::verdict).toList());
    }

    @Test
    void leadsARelatedPairWithThePreorder() {
        var pairs = List.of(
                comparison("Buff", "Fifo", false, new RequestSet(List.of())),
                comparison("Fifo", "Buff", true, range(1, 0, 1)));
        assertEquals("""
                Fifo is strictly faster than Buff
                  by rp(n)                    Buff is slower than Fifo for every n
                  by rp(n)                    Fifo is no slower than Buff for every n
                  trace of Buff, not of Fifo  (empty)
                """, new ComparisonReport().findings(pairs).get(0).text());
    }

    @Test
    void aTestIsPassedUpToItsBound() {
        var result = new TestPerformance("P", "O", Map.of(), Count.of(3), NO_STEPS);
        assertEquals("P passes the test (O, 3)", Verdicts.test(result, BigInteger.valueOf(3)));
        assertEquals(
                Finding.Tone.BAD,
                new TestReport(Optional.of(BigInteger.TWO)).finding(result).tone());
        assertEquals(
                "p(P, O) = 3", new TestReport(Optional.empty()).finding(result).headline());
    }

    /** A last of 0 stands for no end. */
    private static RequestSet range(long from, long last, long step) {
        return new RequestSet(
                List.of(new RequestSet.Range(BigInteger.valueOf(from), last == 0 ? FOR_EVER : Count.of(last), step)));
    }

    private static Comparison comparison(String left, String right, boolean faster, RequestSet noSlower) {
        return new Comparison(
                left,
                right,
                Map.of(),
                faster ? Optional.empty() : Optional.of(NO_STEPS),
                Optional.of(noSlower),
                List.of());
    }

    private static ResponsePerformance performance(long catastrophicFrom, Formula.Case... cases) {
        boolean catastrophic = catastrophicFrom > 0;
        return new ResponsePerformance(
                "P",
                Map.of("N", 3L),
                new GraphSize(2, 3),
                catastrophic ? Optional.of(new CatastrophicCycle(catastrophicFrom, NO_STEPS)) : Optional.empty(),
                catastrophic ? Optional.empty() : Optional.of(new Fraction(3, 2)),
                Optional.empty(),
                cases.length == 0 ? Optional.empty() : Optional.of(new Formula(List.of(cases))),
                Collections.emptySortedMap(),
                Collections.emptySortedMap(),
                List.of());
    }

    @Test
    void hugeSizesStayExact() {
        var states = BigInteger.TWO.pow(64);
        assertEquals(
                "18,446,744,073,709,551,616 states (about 1.8e19), 1 transition",
                Phrases.size(new GraphSize(states, BigInteger.ONE)));
    }
}
