package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.InputException;

/** Turns overridden constants, each with one or more values, into the valuations to analyse. */
public final class Sweep {
    private Sweep() {}

    /**
     * Every combination, ascending, with the first constant varying slowest; one empty valuation without overrides.
     *
     * @param overrides for each constant, a {@link NumberList}
     * @throws InputException if a list is wrong or there are too many combinations
     */
    public static List<Map<String, Long>> valuations(Map<String, String> overrides) {
        List<Map<String, Long>> valuations = List.of(Map.of());
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            List<Long> values = values(override.getKey(), override.getValue());
            if ((long) valuations.size() * values.size() > NumberList.MAX_VALUES) {
                throw new InputException(
                        "the sweep has more than " + Phrases.count(NumberList.MAX_VALUES, "combination"));
            }
            List<Map<String, Long>> extended = new ArrayList<>();
            for (Map<String, Long> valuation : valuations) {
                for (Long value : values) {
                    Map<String, Long> next = new LinkedHashMap<>(valuation);
                    next.put(override.getKey(), value);
                    extended.add(next);
                }
            }
            valuations = extended;
        }
        return valuations;
    }

    private static List<Long> values(String constant, String text) {
        try {
            return NumberList.parse(text).stream()
                    .map(BigInteger::longValueExact)
                    .toList();
        } catch (InputException e) {
            throw new InputException(constant + ": " + e.problems().get(0).message());
        } catch (ArithmeticException e) {
            throw new InputException(constant + ": '" + text + "' does not fit in a 64-bit integer");
        }
    }
}
