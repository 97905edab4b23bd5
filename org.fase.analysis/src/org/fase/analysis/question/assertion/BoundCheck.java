package org.fase.analysis.question.assertion;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import org.fase.analysis.result.Formula;
import org.fase.dsl.eval.LinearBound;

/** Compares a formula for rp with the bound of {@code takes at most}, exactly and for all n. */
public final class BoundCheck {
    private final BigInteger slope;
    private final BigInteger offset;
    private final BigInteger divisor;

    public BoundCheck(LinearBound bound) {
        this.slope = BigInteger.valueOf(bound.slope());
        this.offset = BigInteger.valueOf(bound.offset());
        this.divisor = BigInteger.valueOf(bound.divisor());
    }

    /** The least n whose rp(n) is above the bound. */
    public Optional<BigInteger> firstExcess(Formula formula) {
        return formula.cases().stream()
                .flatMap(each -> firstExcess(each).stream())
                .min(Comparator.naturalOrder());
    }

    /** The bound at n, rounded down. */
    public BigInteger allowed(BigInteger n) {
        BigInteger numerator = slope.multiply(n).add(offset);
        return numerator.subtract(numerator.mod(divisor)).divide(divisor);
    }

    /** Within a case both sides are linear, so the slack shrinks or grows by the same amount with each step. */
    private Optional<BigInteger> firstExcess(Formula.Case each) {
        BigInteger from = BigInteger.valueOf(each.from());
        if (each.first().isInfinite()) {
            return Optional.of(from);
        }
        BigInteger step = BigInteger.valueOf(each.step());
        BigInteger slack = slope.multiply(from)
                .add(offset)
                .subtract(divisor.multiply(each.first().value()));
        BigInteger loss = divisor.multiply(BigInteger.valueOf(each.increment())).subtract(slope.multiply(step));
        if (slack.signum() < 0) {
            return Optional.of(from);
        }
        if (loss.signum() <= 0) {
            return Optional.empty();
        }
        return Optional.of(from.add(slack.divide(loss).add(BigInteger.ONE).multiply(step)))
                .filter(each::contains);
    }
}
