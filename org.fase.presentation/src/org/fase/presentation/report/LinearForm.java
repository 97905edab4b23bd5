package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sum of multiples of constants and a number, over a common denominator: {@code (2N + K + 1)/3}.
 *
 * @param factors by the names that they multiply, as N and n in {@code 2N * n}; the number has none
 */
record LinearForm(Map<List<String>, BigInteger> factors, BigInteger denominator) {
    /** The form that has each value at its point, if there is one. The points must be a line or a full grid. */
    static Optional<LinearForm> through(List<Map<String, Long>> points, List<BigInteger> values) {
        Map<String, Long> origin = points.get(0);
        Map<String, Integer> neighbours = new LinkedHashMap<>();
        BigInteger denominator = BigInteger.ONE;
        for (String name : origin.keySet()) {
            OptionalInt along = IntStream.range(0, points.size())
                    .filter(i -> Tables.varying(List.of(origin, points.get(i))).equals(List.of(name)))
                    .findFirst();
            if (along.isEmpty()) {
                return Optional.empty();
            }
            neighbours.put(name, along.getAsInt());
            denominator = denominator.multiply(
                    distance(origin, points.get(along.getAsInt()), name).abs());
        }
        Map<List<String>, BigInteger> factors = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> neighbour : neighbours.entrySet()) {
            BigInteger rise = values.get(neighbour.getValue()).subtract(values.get(0));
            BigInteger run = distance(origin, points.get(neighbour.getValue()), neighbour.getKey());
            factors.put(List.of(neighbour.getKey()), rise.multiply(denominator).divide(run));
        }
        factors.put(List.of(), values.get(0).multiply(denominator).subtract(numerator(factors, origin)));
        LinearForm form = new LinearForm(factors, denominator);
        return Optional.of(form)
                .filter(fitted -> IntStream.range(0, points.size())
                        .allMatch(i -> numerator(factors, points.get(i))
                                .equals(values.get(i).multiply(form.denominator))));
    }

    private static BigInteger distance(Map<String, Long> from, Map<String, Long> to, String name) {
        return BigInteger.valueOf(to.get(name)).subtract(BigInteger.valueOf(from.get(name)));
    }

    private static BigInteger numerator(Map<List<String>, BigInteger> factors, Map<String, Long> point) {
        return factors.entrySet().stream()
                .map(term -> term.getKey().stream()
                        .map(name -> BigInteger.valueOf(point.get(name)))
                        .reduce(term.getValue(), BigInteger::multiply))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** This form times n, plus the other, all divided by the divisor. */
    LinearForm timesRequestsPlus(LinearForm other, int divisor) {
        Map<List<String>, BigInteger> sum = new LinkedHashMap<>();
        factors.forEach((names, factor) ->
                sum.put(Stream.concat(names.stream(), Stream.of("n")).toList(), factor.multiply(other.denominator)));
        other.factors.forEach((names, factor) -> sum.put(names, factor.multiply(denominator)));
        return new LinearForm(sum, denominator.multiply(other.denominator).multiply(BigInteger.valueOf(divisor)));
    }

    @Override
    public String toString() {
        BigInteger common = factors.values().stream().reduce(denominator, BigInteger::gcd);
        List<String> terms = new ArrayList<>();
        factors.forEach((names, whole) -> {
            BigInteger factor = whole.divide(common);
            if (factor.signum() != 0) {
                String sign = factor.signum() < 0 ? (terms.isEmpty() ? "-" : " - ") : (terms.isEmpty() ? "" : " + ");
                terms.add(sign + product(factor.abs(), names));
            }
        });
        String sum = terms.isEmpty() ? "0" : String.join("", terms);
        return common.equals(denominator)
                ? sum
                : (terms.size() > 1 ? "(" + sum + ")" : sum) + "/" + denominator.divide(common);
    }

    /** As {@code 2N}, but {@code 11 * LOSS}. */
    private static String product(BigInteger factor, List<String> names) {
        if (names.isEmpty()) {
            return factor.toString();
        }
        String lead =
                factor.equals(BigInteger.ONE) ? "" : factor + (names.get(0).length() > 1 ? " * " : "");
        return lead + String.join(" * ", names);
    }
}
