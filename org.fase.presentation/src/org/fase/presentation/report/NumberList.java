package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fase.analysis.control.InputException;

/** Reads integers as users type them: {@code 1..5, 1_000, 1e6, 10^30}. */
public final class NumberList {
    /** The most values in a list, and in a sweep. */
    public static final int MAX_VALUES = 100_000;

    private static final int MAX_DIGITS = 1000;
    private static final Pattern NUMBER = Pattern.compile("([-+]?)([0-9]++(?:_[0-9]++)*+)(?:([eE^])([0-9]+))?");
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final String FORM = "expected a number, a range or a list, such as 3, 1e6, 1..8 or 1,10,100";

    private NumberList() {}

    /**
     * The values, ascending and each once.
     *
     * @throws InputException if the text is not such a list
     */
    public static List<BigInteger> parse(String text) {
        SortedSet<BigInteger> values = new TreeSet<>();
        for (String item : text.split(",", -1)) {
            int dots = item.indexOf("..");
            BigInteger low = number(dots < 0 ? item : item.substring(0, dots), text);
            BigInteger high = dots < 0 ? low : number(item.substring(dots + 2), text);
            if (low.compareTo(high) > 0) {
                throw new InputException("the range " + item.strip() + " is empty: write the smaller number first");
            }
            for (BigInteger value = low; value.compareTo(high) <= 0; value = value.add(BigInteger.ONE)) {
                if (values.add(value) && values.size() > MAX_VALUES) {
                    throw new InputException("'" + text + "' has more than " + Phrases.count(MAX_VALUES, "value"));
                }
            }
        }
        return List.copyOf(values);
    }

    /** As {@link #parse}, for numbers of requests. */
    public static List<BigInteger> requests(String text) {
        List<BigInteger> values = parse(text);
        if (values.get(0).signum() <= 0) {
            throw new InputException("a number of requests must be at least 1, not " + values.get(0));
        }
        return values;
    }

    /** One number, which must be at least {@code least}. */
    public static BigInteger single(String text, int least) {
        if (!NUMBER.matcher(text.strip()).matches() || number(text, text).compareTo(BigInteger.valueOf(least)) < 0) {
            throw new InputException("expected a number from " + least + " on; found " + quoted(text));
        }
        return number(text, text);
    }

    private static String quoted(String text) {
        return text.isBlank() ? "nothing" : "'" + text + "'";
    }

    private static BigInteger number(String item, String whole) {
        Matcher parts = NUMBER.matcher(SPACE.matcher(item).replaceAll(" ").strip());
        if (!parts.matches()) {
            throw new InputException(FORM + "; found " + quoted(whole));
        }
        String base = parts.group(2).replace("_", "");
        boolean isPower = "^".equals(parts.group(3));
        double exponent = parts.group(4) == null ? 0 : Double.parseDouble(parts.group(4));
        if ((isPower ? base.length() * exponent : base.length() + exponent) > 2 * MAX_DIGITS) {
            throw new InputException(parts.group() + " is too large: numbers go up to 1e" + MAX_DIGITS);
        }
        BigInteger value = isPower
                ? new BigInteger(base).pow((int) exponent)
                : new BigInteger(base).multiply(BigInteger.TEN.pow((int) exponent));
        return parts.group(1).equals("-") ? value.negate() : value;
    }
}
