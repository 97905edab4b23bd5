package org.fase.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;

/** Reads the numbers of options, all in one notation; an error names its option. */
final class Numbers {
    private Numbers() {}

    static List<BigInteger> requests(String option, String text) {
        return naming(option, () -> NumberList.requests(text));
    }

    static BigInteger atLeast(String option, String text, int least) {
        return naming(option, () -> NumberList.single(text, least));
    }

    static long between(String option, String text, int least, long most) {
        BigInteger value = atLeast(option, text, least);
        if (value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new InputException(
                    option + " must be at most " + Phrases.number(BigInteger.valueOf(most)) + ", not " + text);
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
