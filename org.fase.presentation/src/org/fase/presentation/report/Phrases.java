package org.fase.presentation.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.MathText;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Substitution;

/** Small phrases, the same in every locale. */
public final class Phrases {
    private static final int READABLE_BITS = 40;

    private Phrases() {}

    /** As {@code 1 state} or {@code 3,680 states}, for a noun whose plural adds an s. */
    public static String count(long number, String noun) {
        return count(Count.of(number), noun);
    }

    public static String count(Count number, String noun) {
        if (number.isInfinite()) {
            return "infinitely many " + noun + "s";
        }
        return number(number.value()) + " " + noun + (number.value().equals(BigInteger.ONE) ? "" : "s");
    }

    /** With commas between the thousands. */
    public static String number(BigInteger number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Exact, however large; a number of states too long to read is also given roughly. */
    public static String size(GraphSize size) {
        BigInteger states = size.exactStates();
        String roughly = states.bitLength() <= READABLE_BITS
                ? ""
                : String.format(Locale.ROOT, " (about %.1e)", new BigDecimal(states))
                        .replace("+", "");
        return count(Count.of(states), "state") + roughly + ", "
                + count(Count.of(size.exactTransitions()), "transition");
    }

    /** Which graph a size counts, as {@code the whole RTS}. */
    public static String graph(GraphKind kind, boolean minimized) {
        String graph = switch (kind) {
            case RTS -> minimized ? "the RTS" : "the whole RTS";
            case REDUCED -> "the reduced RTS";
            case FULL_STEPS -> "the RTS with full time steps only";
            case UNTIMED -> "the RTS without time steps";
        };
        return graph + (minimized ? ", with bisimilar states merged" : "");
    }

    /** As {@code N = 3, K = 1}. */
    public static String constants(Map<String, ?> constants) {
        return constants.entrySet().stream()
                .map(constant -> constant.getKey() + " = " + constant.getValue())
                .collect(Collectors.joining(", "));
    }

    /** As {@code Pipe (N = 3)}, or the name alone without constants. */
    public static String subject(String name, Map<String, Long> constants) {
        return constants.isEmpty() ? name : name + " (" + constants(constants) + ")";
    }

    /** As {@code Pipe || User}, or the name alone without an observer. */
    public static String observed(String process, Optional<String> observer) {
        return process + observer.map(" || "::concat).orElse("");
    }

    /** As {@code explicit}, or {@code explicit; symbolic was chosen, but it cannot compare refusal traces}. */
    public static String engine(String answered, Optional<Substitution> substitution) {
        return answered
                + substitution
                        .map(why -> "; " + why.forced() + " was chosen, but " + why.reason())
                        .orElse("");
    }

    /** As {@code buffers.pafas:3:14}. */
    public static String position(SourceRange range) {
        return range.file().getFileName() + ":" + range.line() + ":" + range.column();
    }

    /** As {@code a, b and c}. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Completes "for": {@code every n}, {@code no n}, {@code n <= 2}, {@code n = 1 and n >= 4}. */
    public static String requests(RequestSet set) {
        return requestsAsMath(set).toString();
    }

    /** The same, for a typesetter. */
    static MathText requestsAsMath(RequestSet set) {
        List<MathText> ranges = set.ranges().stream().map(Phrases::range).toList();
        int last = ranges.size() - 1;
        if (last < 1) {
            return ranges.stream()
                    .findFirst()
                    .orElse(MathText.EMPTY.words("no ").math("n"));
        }
        return MathText.join(MathText.EMPTY.math(", "), ranges.subList(0, last))
                .words(" and ")
                .then(ranges.get(last));
    }

    private static MathText range(RequestSet.Range range) {
        BigInteger from = range.from();
        if (range.last().equals(Count.of(from))) {
            return MathText.EMPTY.math("n = " + from);
        }
        if (range.step() > 1) {
            return progression(range);
        }
        if (from.equals(BigInteger.ONE)) {
            return range.last().isInfinite()
                    ? MathText.EMPTY.words("every ").math("n")
                    : MathText.nAtMost(range.last());
        }
        return range.last().isInfinite() ? MathText.nAtLeast(from) : MathText.nBetween(from, range.last());
    }

    private static MathText progression(RequestSet.Range range) {
        BigInteger second = range.from().add(BigInteger.valueOf(range.step()));
        BigInteger third = second.add(BigInteger.valueOf(range.step()));
        MathText start = MathText.EMPTY.math("n = " + range.from() + ", " + second);
        if (range.last().isInfinite()) {
            return start.math(", " + third + ", ...");
        }
        if (!range.contains(third)) {
            return start;
        }
        return start.math((range.last().value().equals(third) ? ", " : ", ..., ") + range.last());
    }

    /** The text with its first letter in upper case. It must start with a word, and not with a name or a formula. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
