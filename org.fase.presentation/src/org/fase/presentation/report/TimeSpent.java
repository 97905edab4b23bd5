package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.CriticalChain.Share;
import org.fase.analysis.result.Witness;
import org.fase.analysis.result.WrittenBound;
import org.fase.presentation.report.Finding.Detail;

/**
 * Some of the shares of a {@link CriticalChain}, added up by the constants in their bounds: all of them, or those of one prefix.
 *
 * @param shares those with the most time first; at least one
 */
public record TimeSpent(List<Share> shares) {
    private static final String TITLE = "time spent";
    private static final int MOST_PREFIXES = 6;
    private static final int MOST_NUMBERS = 4;

    public TimeSpent {
        shares = List.copyOf(shares);
    }

    /** What to say under a bad cycle. */
    public static List<Detail> ofCycle(Witness run) {
        return details(run, CriticalChain.ofCycle(run));
    }

    /** What to say under a slowest run, whose last so many units are the answer. */
    public static List<Detail> ofRun(Witness run, Count time) {
        return time.isInfinite() ? List.of() : details(run, CriticalChain.ofRun(run, time));
    }

    /** A chain of prefixes that state no bounds says no more than the run's time steps do. */
    private static List<Detail> details(Witness run, Optional<CriticalChain> found) {
        if (!CriticalChain.isSoughtIn(run) && run.longestWait() > 1) {
            return List.of(Detail.of(TITLE, "not worked out, as the run is too long"));
        }
        if (found.isEmpty()
                || found.get().shares().stream()
                        .noneMatch(share -> share.bound().isExplicit())) {
            return List.of();
        }
        List<Detail> details = new ArrayList<>(List.of(Detail.of(TITLE, equation(found.get()))));
        List<TimeSpent> prefixes = byPrefix(found.get());
        int named = prefixes.size() > MOST_PREFIXES + 1 ? MOST_PREFIXES : prefixes.size();
        for (TimeSpent prefix : prefixes.subList(0, named)) {
            WrittenBound bound = prefix.shares.get(0).bound();
            String times = prefix.times().equals(BigInteger.ONE) ? "" : ", " + prefix.times() + " times,";
            details.add(Detail.of(
                    "",
                    prefix.units() + " in " + bound.prefix() + times + " at " + Phrases.position(bound.position()),
                    new DetailLink.ToSource(bound.position())));
        }
        if (named < prefixes.size()) {
            BigInteger rest =
                    sum(prefixes.subList(named, prefixes.size()).stream().map(TimeSpent::units));
            details.add(Detail.of("", rest + " in " + (prefixes.size() - named) + " other prefixes"));
        }
        details.add(Detail.of(
                "", "That is this run's time at these values; at others, another run or deadline may decide."));
        return details;
    }

    /** As {@code 3259 = 37 × L + 3 × C}, or {@code 1430 = 14 × U + 30, for 2 rounds}. */
    public static String equation(CriticalChain chain) {
        return chain.time() + " = " + new TimeSpent(chain.shares()).terms()
                + (chain.rounds() > 1 ? ", for " + chain.rounds() + " rounds" : "");
    }

    /** Those with the most time first. */
    public static List<TimeSpent> byPrefix(CriticalChain chain) {
        return chain.shares().stream()
                .collect(Collectors.groupingBy(
                        share -> share.bound().position(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(TimeSpent::new)
                .sorted(Comparator.comparing(TimeSpent::units).reversed())
                .toList();
    }

    public BigInteger units() {
        return sum(shares.stream().map(Share::units));
    }

    /** How many bounds ran out. */
    public BigInteger times() {
        return sum(shares.stream().map(Share::times));
    }

    /** How many times each constant is spent, the most often first. */
    public Map<String, BigInteger> multiples() {
        Map<String, BigInteger> all = new TreeMap<>();
        for (Share share : shares) {
            share.bound()
                    .multiples()
                    .forEach((name, multiple) ->
                            all.merge(name, share.times().multiply(BigInteger.valueOf(multiple)), BigInteger::add));
        }
        Map<String, BigInteger> sorted = new LinkedHashMap<>();
        all.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .sorted(Map.Entry.<String, BigInteger>comparingByValue().reversed())
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }

    /** The units that are no multiple of a constant. */
    public BigInteger rest() {
        return sum(shares.stream()
                .map(share ->
                        share.times().multiply(BigInteger.valueOf(share.bound().rest()))));
    }

    private String terms() {
        Map<String, BigInteger> multiples = multiples();
        if (multiples.isEmpty()) {
            return numbers();
        }
        StringBuilder text = new StringBuilder();
        multiples.forEach((name, multiple) -> append(text, multiple, " × " + name));
        append(text, rest(), "");
        return text.toString();
    }

    /** Without constants, the values of the bounds stand in for them. */
    private String numbers() {
        Map<Long, BigInteger> byValue = new LinkedHashMap<>();
        shares.forEach(share -> byValue.merge(share.bound().value(), share.times(), BigInteger::add));
        StringBuilder text = new StringBuilder();
        BigInteger rest = units();
        for (long value : byValue.keySet().stream()
                .filter(value -> value > 1 || byValue.size() == 1)
                .limit(MOST_NUMBERS)
                .toList()) {
            append(text, byValue.get(value), " × " + value);
            rest = rest.subtract(byValue.get(value).multiply(BigInteger.valueOf(value)));
        }
        append(text, rest, "");
        return text.toString();
    }

    private static void append(StringBuilder text, BigInteger number, String factor) {
        if (number.signum() != 0) {
            text.append(text.isEmpty() ? number : (number.signum() < 0 ? " - " : " + ") + number.abs())
                    .append(factor);
        }
    }

    private static BigInteger sum(Stream<BigInteger> numbers) {
        return numbers.reduce(BigInteger.ZERO, BigInteger::add);
    }
}
