package org.fase.dsl.parser;

import static org.fase.dsl.parser.AdviceTest.assertAdvice;

import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeNotationTest {
    private static final String OFFER = "PAFAS has upper bounds only, in whole units of time. ";
    private static final String SCALE = "For a fraction of a unit, choose a smaller unit and scale every bound";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = a<«1..7»>.P;              # 7
            P = a<«[2, 7]»>.P;            # 7
            P = a<«(2..7)»>.P;            # 7
            P = b<1>.a<«2...7»>.c<3>;     # 7
            P = a<«max(1, 2) to 7»>;      # 7
            P(l, u) = a(l)<«l..u»>;       # u
            P = a<«0.5..1.5»>;            #
            P = a<«2..»>;                 #
            P = a<«>=»2>;                 #
            """)
    void anIntervalGivesWayToItsUpperEnd(String marked, String upper) {
        String shown = upper == null ? "5" : upper;
        assertAdvice(
                marked,
                OFFER + "There is no least time: a<" + shown + "> happens at any time from 0 to " + shown + ".",
                upper);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"P = a<«[2, inf)»>;", "P = a<«2..*»>.P;", "P = a<«0..∞»>;"})
    void anEndlessIntervalGivesWayToNoBound(String marked) {
        assertAdvice(marked, OFFER + "There is no least time: a<*> may happen at any time, or never.", "*");
    }

    @Test
    void infinityIsAStar() {
        assertAdvice("P = a<«∞»>.P;", "For no bound, write '*': a<*> may happen at any time, or never.", "*");
    }

    @Test
    void aCommaMayBeADecimalOne() {
        assertAdvice(
                "P = a<«2,5»>.P;",
                OFFER + "There is no least time: a<5> happens at any time from 0 to 5. " + SCALE + ".",
                "5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = a<«1.5»>.P;                        # 10   # 1.5 becomes 15
            P = a<«.5»>;                           # 10   # .5 becomes 5
            P = a<2 * «0.25»>;                     # 100  # 0.25 becomes 25
            P = a<«1e-3»>;                         # 1000 # 1e-3 becomes 1
            assert a passes a within 1 + «2.5»;    # 10   # 2.5 becomes 25
            """)
    void aFractionNeedsASmallerUnit(String marked, String factor, String scaled) {
        assertAdvice(
                marked,
                OFFER + SCALE + ": times " + factor + ", " + scaled + ", and a plain a becomes a<" + factor + ">.",
                null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"const T = «0.5»; P = a<T>;", "const L = [1, «0.5»];", "P(t) = a<t>.P(«0.5»);"})
    void aFractionElsewhereMayBeATime(String marked) {
        assertAdvice(
                marked,
                "All numbers are integers, and " + OFFER + SCALE
                        + ": times 10, 0.5 becomes 5, and a plain a becomes a<10>.",
                null);
    }

    @ParameterizedTest
    @CsvSource({"P = a<«1.5e3»>;, 1500", "P = a<«1E3»>;, 1000", "P = a<«2.0»>;, 2"})
    void aWholeNumberIsSpeltOut(String marked, String whole) {
        assertAdvice(marked, OFFER + "Write " + whole + ".", whole);
    }

    @Test
    void aUnitIsNoFactor() {
        assertAdvice(
                "P = a<«5ms»>;",
                OFFER + "The unit is not written: choose one for the whole model, and count in it.",
                null);
    }

    @Test
    void aDivisionIsNoFraction() {
        Models.assertWarning(
                "P = a<«1/2»>;", Codes.SURPRISING_BOUND, "1 / 2 is rounded down to 0. " + OFFER + SCALE + ".");
        Models.assertClean("const N = 3; P = a<4 / 2>.b<N / 2>;");
    }
}
