package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.TestPerformance;

/** Each result in one plain phrase, without a full stop. */
public final class Verdicts {
    /** Follows the words of a good verdict that may hold for the wrong reason. */
    public static final String WITH_A_WARNING = ", with a warning";

    private static final String NEVER = "an answer may never come";
    private static final int MAX_CASES = 4;

    private Verdicts() {}

    /** As {@code rp(n) = 2n + 4} or {@code from 3 requests on, an answer may never come}. */
    public static String performance(ResponsePerformance result) {
        if (result.catastrophicCycle().isPresent()) {
            return catastrophe(result.catastrophicCycle().get().from(), result.formula());
        }
        Optional<Formula> formula = result.formula();
        if (formula.isPresent() && formula.get().cases().size() <= MAX_CASES) {
            return "rp(n) = " + formula.get();
        }
        if (result.asymptotic().isEmpty()) {
            return "rp(n) is known for the n that were computed; no formula was proved";
        }
        String growth = "rp(n) grows by " + asymptotic(result.asymptotic().orElseThrow()) + " in the long run";
        return growth
                + formula.map(proved -> "; its formula has " + proved.cases().size() + " cases")
                        .orElse("; no formula was proved");
    }

    /** On one line, whatever the number of its cases. */
    static String formula(Formula formula) {
        return formula.cases().size() <= MAX_CASES
                ? "rp(n) = " + formula
                : "rp(n) has " + formula.cases().size() + " cases";
    }

    /** The formula case by case, as {@code rp(n) = 2n for even n}; empty if the verdict says all there is to say. */
    public static List<String> cases(ResponsePerformance result) {
        if (result.formula().isEmpty()) {
            return List.of();
        }
        Formula formula = result.formula().get();
        if (formula.cases().size() <= (result.catastrophicCycle().isPresent() ? 1 : MAX_CASES)) {
            return List.of();
        }
        return formula.cases().stream()
                .map(each -> "rp(n) = " + formula.expression(each) + " for " + formula.condition(each))
                .toList();
    }

    /** rp can be finite again after the least n that fails, so "from ... on" needs the formula's word for it. */
    private static String catastrophe(long from, Optional<Formula> formula) {
        String requests = Phrases.count(from, "request");
        if (formula.isEmpty()) {
            return "with " + requests + ", " + NEVER;
        }
        List<Formula.Case> cases = formula.get().cases();
        boolean recovers = cases.stream()
                .anyMatch(each -> !each.first().isInfinite() && each.last().compareTo(Count.of(from)) > 0);
        if (!recovers) {
            return (from == 1 ? "from the first request" : "from " + requests) + " on, " + NEVER;
        }
        List<RequestSet.Range> failing = cases.stream()
                .filter(each -> each.first().isInfinite())
                .map(each -> new RequestSet.Range(BigInteger.valueOf(each.from()), each.last(), each.step()))
                .toList();
        return failing.size() > MAX_CASES
                ? "with " + requests + ", and for some larger n, " + NEVER
                : NEVER + " for " + Phrases.requests(new RequestSet(failing));
    }

    /** As {@code 3/2 time steps per request}. */
    public static String asymptotic(Fraction slope) {
        return slope + (slope.equals(new Fraction(1, 1)) ? " time step" : " time steps") + " per request";
    }

    /** As {@code Fifo is faster than Buff} or {@code Buff is not faster than Fifo}. */
    public static String preorder(Comparison result) {
        if (result.undecided().isPresent()) {
            return "whether " + result.left() + " is faster than " + result.right() + " is undecided";
        }
        return result.left() + (result.faster() ? " is" : " is not") + " faster than " + result.right();
    }

    /** Both directions of the preorder at once. */
    public static String preorder(Comparison forth, Comparison back) {
        if (forth.undecided().isPresent() || back.undecided().isPresent()) {
            return preorder(forth) + "; " + preorder(back);
        }
        if (forth.faster() != back.faster()) {
            Comparison holds = forth.faster() ? forth : back;
            return holds.left() + " is strictly faster than " + holds.right();
        }
        return forth.faster()
                ? forth.left() + " and " + forth.right() + " are equally fast"
                : forth.left() + " and " + forth.right() + " are unrelated";
    }

    /** As {@code Buff is no slower than Pipe for n <= 2}; empty where the two have no rp to compare. */
    public static Optional<String> noSlower(Comparison result) {
        return result.noSlowerFor()
                .map(set -> set.ranges().isEmpty()
                        ? result.left() + " is slower than " + result.right() + " for every n"
                        : result.left() + " is no slower than " + result.right() + " for " + Phrases.requests(set));
    }

    /** As {@code p(Pipe, User) = 3}. */
    public static String test(TestPerformance result) {
        return "p(" + result.process() + ", " + result.observer() + ") = " + result.performance();
    }

    /** What the performance of a test means. */
    public static String testMeaning(TestPerformance result) {
        return result.performance().isInfinite()
                ? result.observer() + " may never succeed"
                : "at most " + Phrases.count(result.performance(), "time step") + " can pass before "
                        + result.observer() + " succeeds";
    }

    /** As {@code Pipe passes the test (User, 5)}. */
    public static String test(TestPerformance result, BigInteger bound) {
        return result.process() + (result.satisfies(bound) ? " passes" : " fails") + " the test (" + result.observer()
                + ", " + bound + ")";
    }
}
