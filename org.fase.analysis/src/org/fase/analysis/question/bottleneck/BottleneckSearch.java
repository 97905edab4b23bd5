package org.fase.analysis.question.bottleneck;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.Bottleneck;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.Bottlenecks.Gain;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.WrittenPrefix;

/**
 * Tries the prefixes of one process. An urgent prefix only takes time steps away, so a trial is never slower. And a run
 * on which the prefix is never active is still a run of the trial: only the prefixes that are active on the slowest runs
 * can help, whether or not they fire there.
 */
public final class BottleneckSearch {
    /** Formulas with one slope are compared from here on, where each has long reached its last cases. */
    private static final BigInteger LARGE_N = BigInteger.TEN.pow(15);
    /** Reading which prefixes a longer path passes would cost more than it saves. */
    private static final int MOST_COMPONENT_STATES = 2_000_000;

    /** For a longer period the worst paths would cost more than the trials that they save. */
    private static final int MOST_WORST_PATHS = 8;

    private static final Comparator<Fraction> BY_VALUE = (first, second) -> BigInteger.valueOf(first.numerator())
            .multiply(BigInteger.valueOf(second.denominator()))
            .compareTo(BigInteger.valueOf(second.numerator()).multiply(BigInteger.valueOf(first.denominator())));

    private final ProcessSource process;
    private final List<WrittenPrefix> prefixes;
    private final BiFunction<ProcessSource, List<BigInteger>, ResponsePerformance> analysis;
    private final ResponsePerformance original;
    /** Only what a bottleneck needs is kept of a trial, as its witnesses can be large. Empty if it is catastrophic. */
    private final Map<WrittenPrefix, Optional<Bottleneck>> trials = new LinkedHashMap<>();

    private final List<String> warnings = new ArrayList<>();

    private BottleneckSearch(
            ProcessSource process,
            List<WrittenPrefix> prefixes,
            BiFunction<ProcessSource, List<BigInteger>, ResponsePerformance> analysis) {
        this.process = process;
        this.prefixes = prefixes;
        this.analysis = analysis;
        this.original = analysis.apply(process, List.of());
    }

    /**
     * @param prefixes all that the process has, by position
     * @param analysis analyses a process, with worst paths for the given n
     */
    public static Bottlenecks of(
            ProcessSource process,
            List<WrittenPrefix> prefixes,
            BiFunction<ProcessSource, List<BigInteger>, ResponsePerformance> analysis) {
        BottleneckSearch search = new BottleneckSearch(process, prefixes, analysis);
        if (!knowsSlope(search.original)) {
            search.warnings.add("the asymptotic performance is not known, so no prefix was tried");
            return search.result(Gain.NONE, List.of());
        }
        List<Bottleneck> found = search.loweringTheSlope();
        if (!found.isEmpty()) {
            return search.result(Gain.ASYMPTOTIC, found);
        }
        found = search.loweringTheConstant();
        return search.result(found.isEmpty() ? Gain.NONE : Gain.CONSTANT, found);
    }

    private List<Bottleneck> loweringTheSlope() {
        List<Witness> slowest = original
                .catastrophicCycle()
                .map(CatastrophicCycle::witness)
                .or(() -> original.badCycle().map(BadCycle::witness))
                .stream()
                .toList();
        return tryEach(activeOn(slowest)).stream()
                .filter(trial -> original.asymptotic()
                        .map(slope -> BY_VALUE.compare(trial.asymptotic(), slope) < 0)
                        .orElse(true))
                .sorted(Comparator.comparing(Bottleneck::asymptotic, BY_VALUE))
                .toList();
    }

    private List<Bottleneck> loweringTheConstant() {
        if (original.catastrophicCycle().isPresent()) {
            return List.of();
        }
        if (original.formula().isEmpty()) {
            warnings.add("there is no formula, so it is not known which prefixes lower its constant");
            return List.of();
        }
        Formula formula = original.formula().get();
        List<BigInteger> period = onePeriod(formula);
        List<Bottleneck> tried = tryEach(
                period.size() > MOST_WORST_PATHS
                        ? prefix -> true
                        : activeOn(analysis.apply(process, period).worstPaths().values()));
        tried.stream()
                .filter(trial -> trial.formula().isEmpty())
                .forEach(trial -> warnings.add("no formula was proved with " + trial.action() + " at "
                        + trial.position() + " urgent, so it is not known whether that lowers the constant"));
        Count before = total(formula, period);
        return tried.stream()
                .filter(trial -> trial.formula().isPresent()
                        && total(trial.formula().get(), period).compareTo(before) < 0)
                .sorted(Comparator.comparing(trial -> total(trial.formula().get(), period)))
                .toList();
    }

    /** One large n for each of the formula's endless cases. */
    private static List<BigInteger> onePeriod(Formula formula) {
        int period = formula.cases().stream()
                .filter(each -> each.last().isInfinite())
                .mapToInt(Formula.Case::step)
                .max()
                .orElse(1);
        return IntStream.range(0, period)
                .mapToObj(offset -> LARGE_N.add(BigInteger.valueOf(offset)))
                .toList();
    }

    private static Count total(Formula formula, List<BigInteger> requests) {
        return Count.of(
                requests.stream().map(n -> formula.valueAt(n).value()).reduce(BigInteger.ZERO, BigInteger::add));
    }

    private Predicate<WrittenPrefix> activeOn(Collection<Witness> runs) {
        Set<SourceRange> places = new HashSet<>();
        for (Witness run : runs) {
            List<Step> steps = run.compact().steps();
            if (steps.size() > run.stepsWithin(MOST_COMPONENT_STATES)) {
                return prefix -> true;
            }
            Stream.concat(Stream.of(run.initialComponents()), steps.stream().map(Step::components))
                    .flatMap(List::stream)
                    .forEach(component -> places.addAll(component.sources()));
        }
        List<WrittenPrefix> active = prefixes.stream()
                .filter(prefix -> places.contains(prefix.position()))
                .toList();
        return prefix -> active.stream().anyMatch(prefix::mayEqual);
    }

    /** In the order of their positions. */
    private List<Bottleneck> tryEach(Predicate<WrittenPrefix> promising) {
        return prefixes.stream()
                .filter(prefix -> !prefix.isUrgent() && promising.test(prefix))
                .flatMap(prefix -> trials.computeIfAbsent(prefix, this::trial).stream())
                .toList();
    }

    private Optional<Bottleneck> trial(WrittenPrefix prefix) {
        ResponsePerformance changed = analysis.apply(prefix.madeUrgent(), List.of());
        List<String> newWarnings = new ArrayList<>();
        if (changed.timeStop().isPresent() && original.timeStop().isEmpty()) {
            newWarnings.add("time can then stop with a request pending, so the gain may not be real");
        }
        if (!knowsSlope(changed)) {
            warnings.add("the asymptotic performance with " + prefix.action() + " at " + prefix.position()
                    + " urgent is not known");
        }
        return changed.asymptotic()
                .map(slope ->
                        new Bottleneck(prefix.position(), prefix.action(), slope, changed.formula(), newWarnings));
    }

    private static boolean knowsSlope(ResponsePerformance performance) {
        return performance.asymptotic().isPresent()
                || performance.catastrophicCycle().isPresent();
    }

    private Bottlenecks result(Gain gain, List<Bottleneck> found) {
        int lazy = (int) prefixes.stream().filter(prefix -> !prefix.isUrgent()).count();
        return new Bottlenecks(process.name(), gain, found, lazy, trials.size(), warnings);
    }
}
