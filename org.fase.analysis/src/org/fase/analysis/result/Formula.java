package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.List;

/** The response performance for all n, proved: every n from 1 on lies in exactly one case. */
public record Formula(List<Case> cases) {
    /**
     * The values rp(from + j * step) = first + j * increment, for j = 0, 1, ... as long as n is at most {@code last}.
     *
     * @param last the greatest n of the case, or infinite
     * @param first if it is infinite, so are all the values of the case
     */
    public record Case(long from, Count last, int step, Count first, long increment) {
        public boolean contains(BigInteger n) {
            BigInteger distance = n.subtract(BigInteger.valueOf(from));
            return distance.signum() >= 0
                    && Count.of(n).compareTo(last) <= 0
                    && distance.mod(BigInteger.valueOf(step)).signum() == 0;
        }

        /** The value for an n that the case contains. */
        public Count valueAt(BigInteger n) {
            BigInteger steps = n.subtract(BigInteger.valueOf(from)).divide(BigInteger.valueOf(step));
            return first.isInfinite()
                    ? first
                    : Count.of(first.value().add(steps.multiply(BigInteger.valueOf(increment))));
        }
    }

    /** The cases are ordered by their first n. */
    public Formula {
        cases = List.copyOf(cases);
    }

    /** @throws IllegalArgumentException if n is below 1 */
    public Count valueAt(BigInteger n) {
        return cases.stream()
                .filter(candidate -> candidate.contains(n))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("rp(n) needs n >= 1, not " + n))
                .valueAt(n);
    }

    /** The value of a case as an expression in n: {@code 2n + 4}, {@code (3n + 1)/2} or {@code infinite}. */
    public String expression(Case of) {
        return FormulaText.expression(of).toString();
    }

    /** The n of a case in words: {@code n = 3}, {@code n <= 27}, {@code even n >= 4}; empty for all n. */
    public String condition(Case of) {
        return FormulaText.condition(of).toString();
    }

    /** As {@code 2n + 4}, or by cases: {@code n + 30 for n <= 27; 2n + 2 for n >= 28}. */
    @Override
    public String toString() {
        return mathText().toString();
    }

    /** The text of {@link #toString()}, for a typesetter. */
    public MathText mathText() {
        return cases.size() == 1
                ? FormulaText.expression(cases.get(0))
                : MathText.join(
                        MathText.EMPTY.math("; "),
                        cases.stream()
                                .map(each -> FormulaText.expression(each)
                                        .words(" for ")
                                        .then(FormulaText.condition(each)))
                                .toList());
    }
}
