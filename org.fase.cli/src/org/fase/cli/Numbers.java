package org.fase.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.report.NumberList;
import org.fase.analysis.report.Words;

/** Reads the numbers of options, all in one notation; an error names its option. */
final class Numbers {
    private Numbers() {}

    static List<BigInteger> requests(String option, String text) {
        return naming(option, () -> NumberList.requests(text));
    }

    static BigInteger atLeast(String option, String text, long least) {
        List<BigInteger> values = naming(option, () -> NumberList.parse(text));
        if (values.size() != 1 || text.contains(",")) {
            throw new InputException(option + " takes one number, not '" + text + "'");
        }
        if (values.get(0).compareTo(BigInteger.valueOf(least)) < 0) {
            throw new InputException(option + " must be at least " + least + ", not " + text);
        }
        return values.get(0);
    }

    static long between(String option, String text, long least, long most) {
        BigInteger value = atLeast(option, text, least);
        if (value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new InputException(
                    option + " must be at most " + Words.number(BigInteger.valueOf(most)) + ", not " + text);
        }
        return value.longValueExact();
    }

    private static <T> T naming(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException wrong) {
            throw new InputException(option + ": " + wrong.problems().get(0).message());
        }
    }
}
