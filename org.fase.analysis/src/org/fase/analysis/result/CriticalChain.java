package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Where the time of a run went: prefixes whose whole bounds ran out, each from the moment at which the one before ended. Their
 * bounds add up to the time. That holds for this run at these values of the constants; at others, another run or another deadline
 * may decide, so the sum is neither a lower nor an upper bound there. If several chains are as long, this is one of them.
 */
public final class CriticalChain {
    /** A bound that the chain passes so many times. */
    public record Share(WrittenBound bound, BigInteger times) {
        public BigInteger units() {
            return times.multiply(BigInteger.valueOf(bound.value()));
        }
    }

    private static final int MOST_COMPONENT_STATES = 400_000;

    /** A chain through a cycle with finite repetitions has to repeat within so many rounds. */
    private static final int MOST_ROUNDS = 64;

    private final Map<WrittenBound, BigInteger> times = new LinkedHashMap<>();
    private final Map<Integer, BitSet> stepsHeld = new HashMap<>();
    private int rounds = 1;

    private CriticalChain() {}

    /** Whether a chain is sought in a witness: in its cycle if that is endless, and otherwise in all its steps. */
    public static boolean isSoughtIn(Witness witness) {
        Witness run = witness.compact();
        return (run.repetitions().isInfinite() ? run.cycle() : run.steps()).size()
                <= run.stepsWithin(MOST_COMPONENT_STATES);
    }

    /**
     * Of a cycle that goes on for ever. Empty if it takes no time, knows no components or is too long, or if some of its time
     * passes with no deadline to end it.
     */
    public static Optional<CriticalChain> ofCycle(Witness witness) {
        Witness run = witness.compact();
        List<Step> cycle = run.cycle();
        if (!canExplain(run) || Witness.timeUnits(cycle) == 0) {
            return Optional.empty();
        }
        return ChainSearch.around(cycle).map(links -> {
            CriticalChain chain = new CriticalChain();
            chain.add(links, BigInteger.ONE, index -> run.prefix().size() + Math.floorMod(index, cycle.size()));
            chain.spreadOver(
                    links.stream().mapToInt(link -> link.from() - link.to()).sum() / cycle.size());
            return chain;
        });
    }

    /** Of a whole run that ends, such as a worst path. Empty as for {@link #ofCycle}. */
    public static Optional<CriticalChain> ofRun(Witness witness) {
        return ofRun(witness, witness.duration());
    }

    /**
     * Of the last so many units of a run that ends, counting all rounds of its cycle: a latency, or the performance in a test.
     * Empty as for {@link #ofCycle}.
     */
    public static Optional<CriticalChain> ofRun(Witness witness, Count time) {
        Witness run = witness.compact();
        if (!canExplain(run) || run.repetitions().isInfinite() || time.isInfinite() || time.equals(Count.ZERO)) {
            return Optional.empty();
        }
        BigInteger repetitions =
                run.cycle().isEmpty() ? BigInteger.ONE : run.repetitions().value();
        int most = repetitions.min(BigInteger.valueOf(MOST_ROUNDS)).intValue();
        return IntStream.rangeClosed(Math.min(2, most), most)
                .mapToObj(
                        rounds -> unrolled(run, rounds, repetitions.subtract(BigInteger.valueOf(rounds)), time.value()))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found);
    }

    private static boolean canExplain(Witness run) {
        return !run.initialComponents().isEmpty() && isSoughtIn(run);
    }

    /** Walks through so many rounds, and accounts for the others by repeating a part of the chain. */
    private static Optional<CriticalChain> unrolled(Witness run, int rounds, BigInteger others, BigInteger time) {
        List<Step> steps = run.steps();
        int start = run.prefix().size();
        int length = run.cycle().size();
        int end = start + rounds * length;
        IntUnaryOperator folded = index -> {
            if (index < start) {
                return index;
            }
            return index < end ? start + (index - start) % length : index - end + start + length;
        };
        BigInteger units = time.subtract(others.multiply(BigInteger.valueOf(Witness.timeUnits(run.cycle()))));
        if (units.signum() < 0 || units.bitLength() >= Long.SIZE) {
            return Optional.empty();
        }
        return ChainSearch.backFromEnd(
                        index -> steps.get(folded.applyAsInt(index)),
                        end + run.suffix().size(),
                        run.initialComponents(),
                        units.longValue())
                .flatMap(links -> {
                    CriticalChain chain = new CriticalChain();
                    chain.add(links, BigInteger.ONE, folded);
                    List<ChainSearch.Link> inCycle = links.stream()
                            .filter(link -> link.to() >= start && link.from() < end)
                            .toList();
                    return others.signum() == 0 || chain.repeat(inCycle, length, others, folded)
                            ? Optional.of(chain)
                            : Optional.empty();
                });
    }

    /** Adds links that span whole rounds, as often as makes up the other rounds, if there are such links. */
    private boolean repeat(List<ChainSearch.Link> links, int length, BigInteger others, IntUnaryOperator folded) {
        Map<Integer, Integer> leaving = new HashMap<>();
        for (int index = 0; index < links.size(); index++) {
            leaving.put(folded.applyAsInt(links.get(index).from()), index);
            Integer first = leaving.get(folded.applyAsInt(links.get(index).to()));
            if (first != null) {
                int spanned = (links.get(first).from() - links.get(index).to()) / length;
                BigInteger[] division = others.divideAndRemainder(BigInteger.valueOf(spanned));
                if (division[1].signum() == 0) {
                    add(links.subList(first, index + 1), division[0], folded);
                    return true;
                }
            }
        }
        return false;
    }

    private void add(List<ChainSearch.Link> lastFirst, BigInteger count, IntUnaryOperator folded) {
        for (int index = lastFirst.size() - 1; index >= 0; index--) {
            ChainSearch.Link link = lastFirst.get(index);
            link.bound().ifPresent(bound -> {
                times.merge(bound, count, BigInteger::add);
                BitSet held = stepsHeld.computeIfAbsent(link.component(), component -> new BitSet());
                IntStream.rangeClosed(link.to() + 1, link.from()).map(folded).forEach(held::set);
            });
        }
    }

    /** Counts as few rounds as keep the numbers whole. */
    private void spreadOver(int spanned) {
        BigInteger common = times.values().stream().reduce(BigInteger.valueOf(spanned), BigInteger::gcd);
        times.replaceAll((bound, count) -> count.divide(common));
        rounds = spanned / common.intValue();
    }

    /** How many rounds of an endless cycle the chain accounts for; 1 for a run that ends. */
    public int rounds() {
        return rounds;
    }

    /** The sum of the shares: the run's time, or that of so many {@link #rounds()}. */
    public BigInteger time() {
        return shares().stream().map(Share::units).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Those with the most time first. A prefix has one for each value that its parameters give its bound. */
    public List<Share> shares() {
        return times.entrySet().stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Share::units).reversed())
                .toList();
    }

    /** Whether the chain is in that component during that one of the {@link Witness#compact()} steps, in some round. */
    public boolean holds(int component, int step) {
        return stepsHeld.containsKey(component) && stepsHeld.get(component).get(step);
    }
}
