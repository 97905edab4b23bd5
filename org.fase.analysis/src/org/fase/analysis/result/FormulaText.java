package org.fase.analysis.result;

import java.math.BigInteger;

/** Spells the cases of a formula, in ASCII so that scripts can read them in any locale. */
final class FormulaText {
    private FormulaText() {}

    static String expression(Formula.Case of) {
        if (of.first().isInfinite() || of.increment() == 0) {
            return of.first().toString();
        }
        Fraction slope = new Fraction(of.increment(), of.step());
        BigInteger constant = of.first()
                .value()
                .multiply(BigInteger.valueOf(slope.denominator()))
                .subtract(BigInteger.valueOf(slope.numerator()).multiply(BigInteger.valueOf(of.from())));
        String sum = (slope.numerator() < 0 ? "-" : "")
                + (Math.abs(slope.numerator()) == 1 ? "" : Math.abs(slope.numerator()))
                + "n";
        if (constant.signum() != 0) {
            sum += (constant.signum() > 0 ? " + " : " - ") + constant.abs();
        }
        if (slope.denominator() == 1) {
            return sum;
        }
        return (constant.signum() == 0 ? sum : "(" + sum + ")") + "/" + slope.denominator();
    }

    static String condition(Formula.Case of) {
        if (of.last().equals(Count.of(of.from()))) {
            return "n = " + of.from();
        }
        boolean fromTheStart = of.from() <= of.step();
        String range;
        if (of.last().isInfinite()) {
            range = fromTheStart ? "" : "n >= " + of.from();
        } else {
            range = fromTheStart ? "n <= " + of.last() : "n from " + of.from() + " to " + of.last();
        }
        if (of.step() == 1) {
            return range;
        }
        if (of.step() == 2) {
            return (of.from() % 2 == 0 ? "even " : "odd ") + (range.isEmpty() ? "n" : range);
        }
        return (range.isEmpty() ? "" : range + " with ") + "n mod " + of.step() + " = " + of.from() % of.step();
    }
}
