package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Optional;

/** Spells the cases of a formula, in ASCII so that scripts can read them in any locale. */
final class FormulaText {
    private FormulaText() {}

    static MathText expression(Formula.Case of) {
        if (of.first().isInfinite() || of.increment() == 0) {
            return MathText.of(of.first());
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
            return MathText.EMPTY.math(sum);
        }
        return MathText.EMPTY.math((constant.signum() == 0 ? sum : "(" + sum + ")") + "/" + slope.denominator());
    }

    static MathText condition(Formula.Case of) {
        if (of.last().equals(Count.of(of.from()))) {
            return MathText.EMPTY.math("n = " + of.from());
        }
        boolean fromTheStart = of.from() <= of.step();
        Optional<MathText> range;
        if (of.last().isInfinite()) {
            range = fromTheStart ? Optional.empty() : Optional.of(MathText.nAtLeast(of.from()));
        } else {
            range = Optional.of(fromTheStart ? MathText.nAtMost(of.last()) : MathText.nBetween(of.from(), of.last()));
        }
        if (of.step() == 1) {
            return range.orElse(MathText.EMPTY);
        }
        if (of.step() == 2) {
            return MathText.EMPTY
                    .words(of.from() % 2 == 0 ? "even " : "odd ")
                    .then(range.orElse(MathText.EMPTY.math("n")));
        }
        return range.map(some -> some.words(" with "))
                .orElse(MathText.EMPTY)
                .math("n")
                .words(" mod ")
                .math(of.step() + " = " + of.from() % of.step());
    }
}
