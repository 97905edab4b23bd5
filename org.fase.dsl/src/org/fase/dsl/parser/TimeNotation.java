package org.fase.dsl.parser;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Wording;

/** Recognises the intervals, fractions and units that other timed notations have, and says what PAFAS offers. */
final class TimeNotation {
    private static final Pattern DECIMAL = Pattern.compile("\\d*\\.\\d+([eE][+-]?\\d{1,2})?|\\d+[eE][+-]?\\d{1,2}");
    /** As in 1 . 5 e - 3. */
    private static final int MOST_WORDS_OF_A_NUMBER = 6;

    private static final String UNBOUNDED = "a<*> may happen at any time, or never.";

    private TimeNotation() {}

    /** Null if the failure has another cause. */
    static Diagnosis recognise(ParseFailure failure) {
        if (failure.isInside("PrefixAction") && failure.follows("<") && failure.found(">=")) {
            return failure.foreign(0, 0, noLeastTime("5"));
        }
        if (failure.isInside("PrefixAction")) {
            int open = angleBracket(failure, -1, -1);
            int close = failure.word(open).is("<") ? angleBracket(failure, 0, 1) : open;
            if (close > open + 1) {
                Diagnosis interval = failure.word(close).is(">") ? interval(failure, open + 1, close - 1) : null;
                return interval != null ? interval : inBound(failure);
            }
        }
        if (isInDeadline(failure)) {
            return decimal(failure, Wording.WHOLE_UNITS);
        }
        boolean inExpression = failure.isAfterExpression() || failure.rule().matches("Factor|Constant");
        return inExpression ? decimal(failure, "All numbers are integers, and " + Wording.WHOLE_UNITS) : null;
    }

    private static boolean isInDeadline(ParseFailure failure) {
        return IntStream.range(failure.start(), failure.at())
                .anyMatch(i -> failure.words().get(i).isKeyword("within"));
    }

    private static String noLeastTime(String bound) {
        return Wording.WHOLE_UNITS + " There is no least time: a<" + bound + "> happens at any time from 0 to " + bound
                + ".";
    }

    /** The distance of the nearest angle bracket in a direction, or else of the declaration's edge. */
    private static int angleBracket(ParseFailure failure, int from, int step) {
        int distance = from;
        while (!failure.word(distance).isAnyOf("<", ">", "")) {
            distance += step;
        }
        return distance;
    }

    /** The words from the first to the last are all of a bound. */
    private static Diagnosis interval(ParseFailure failure, int first, int last) {
        int inset = failure.word(first).isAnyOf("[", "(") && failure.word(last).isAnyOf("]", ")") ? 1 : 0;
        int depth = 0;
        for (int i = first + inset; i <= last - inset && !failure.word(i).is("?"); i++) {
            Lexeme word = failure.word(i);
            depth += word.isAnyOf("(", "[") ? 1 : word.isAnyOf(")", "]") ? -1 : 0;
            if (depth == 0 && word.isAnyOf("..", ",", ":", "to")) {
                int upper = failure.word(i + 1).is(".") ? i + 2 : i + 1;
                return interval(failure, first, last, upper == last - inset ? failure.word(upper) : null, word);
            }
        }
        return null;
    }

    /** @param upper the upper end if that is one word, or else null */
    private static Diagnosis interval(ParseFailure failure, int first, int last, Lexeme upper, Lexeme separator) {
        if (upper != null && isInfinity(upper)) {
            return failure.foreign(first, last, Wording.WHOLE_UNITS + " There is no least time: " + UNBOUNDED, "*");
        }
        boolean isUsable = upper != null && (upper.kind() == Kind.NUMBER || upper.isName());
        String bound = isUsable ? upper.text() : "5";
        // 2,5 may be a fraction with a decimal comma.
        String message =
                noLeastTime(bound) + (separator.is(",") && last == first + 2 ? " " + Wording.SMALLER_UNIT + "." : "");
        return isUsable ? failure.foreign(first, last, message, bound) : failure.foreign(first, last, message);
    }

    private static boolean isInfinity(Lexeme word) {
        return word.is("*") || Spelling.meansInfinity(word.text());
    }

    private static Diagnosis inBound(ParseFailure failure) {
        if (failure.follows("<")
                && isInfinity(failure.word(0))
                && failure.word(1).is(">")) {
            return failure.foreign(0, 0, "For no bound, write '*': " + UNBOUNDED, "*");
        }
        Diagnosis decimal = decimal(failure, Wording.WHOLE_UNITS);
        if (decimal == null
                && failure.word(-1).kind() == Kind.NUMBER
                && failure.found("ns", "us", "ms", "s", "sec", "min", "h")) {
            return failure.foreign(
                    -1,
                    0,
                    Wording.WHOLE_UNITS + " The unit is not written: choose one for the whole model, and count in it.");
        }
        return decimal;
    }

    /** A number with a point or an exponent, which starts at the failure or just before it. */
    private static Diagnosis decimal(ParseFailure failure, String offer) {
        int first = failure.word(-1).kind() == Kind.NUMBER ? -1 : 0;
        for (int last = first + MOST_WORDS_OF_A_NUMBER - 1; last >= 0; last--) {
            if (failure.word(last).is("")) {
                continue;
            }
            Matcher number = DECIMAL.matcher(failure.words().written(failure.at() + first, failure.at() + last));
            if (number.matches()) {
                return decimal(failure, first, last, offer, number.group());
            }
        }
        return null;
    }

    private static Diagnosis decimal(ParseFailure failure, int first, int last, String offer, String written) {
        BigDecimal value = new BigDecimal(written).stripTrailingZeros();
        if (value.scale() <= 0) {
            String whole = value.toPlainString();
            return failure.foreign(first, last, offer + " Write " + whole + ".", whole);
        }
        String factor = BigDecimal.TEN.pow(value.scale()).toPlainString();
        return failure.foreign(
                first,
                last,
                offer + " " + Wording.SMALLER_UNIT + ": times " + factor + ", " + written + " becomes "
                        + value.unscaledValue() + ", and a plain a becomes a<" + factor + ">.");
    }
}
