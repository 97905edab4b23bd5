package org.fase.analysis.engine.formula;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** The function rp of one process, as far as the layers have shown it, with a worst path for each value. */
public final class ResponseFunction<V extends LayerVector<V>> {
    /** Without a formula, values up to here are still computed when they are asked for. */
    private static final BigInteger GREATEST_LISTED = BigInteger.valueOf(1_000_000);

    private final Layers<V> layers;
    private final RunContext context;
    private final PeriodicSegments segments;
    private final List<Certificate<V>> certificates;
    private final Optional<Formula> formula;

    /** The values that are asked for are computed even if no formula is found, unless their n is very large. */
    public ResponseFunction(Layers<V> layers, Collection<BigInteger> asked, RunContext context) {
        this.layers = layers;
        this.context = context;
        LayerIteration<V> iteration = new LayerIteration<>(layers, context);
        iteration.run(asked.stream()
                .filter(n -> n.compareTo(GREATEST_LISTED) <= 0)
                .mapToLong(BigInteger::longValue)
                .max()
                .orElse(0));
        this.segments = iteration.segments();
        this.certificates = iteration.certificates();
        this.formula = segments.end() == PeriodicSegment.ENDLESS
                ? Optional.of(FormulaBuilder.build(segments, context))
                : Optional.empty();
    }

    public Optional<Formula> formula() {
        return formula;
    }

    public long knownUpTo() {
        return segments.end() - 1;
    }

    /** Leaves out the n whose rp is not known. */
    public SortedMap<BigInteger, Count> values(Collection<BigInteger> requests) {
        SortedMap<BigInteger, Count> values = new TreeMap<>();
        requests.forEach(n -> valueAt(n).ifPresent(value -> values.put(n, value)));
        return values;
    }

    /**
     * A worst path for each n whose rp is known and finite.
     *
     * @param witness gets the path up to the n-th request and true, or a path that ends before it and false
     */
    public SortedMap<BigInteger, Witness> worstPaths(
            Collection<BigInteger> requests, BiFunction<Run, Boolean, Witness> witness) {
        SortedMap<BigInteger, Witness> paths = new TreeMap<>();
        values(requests).forEach((n, value) -> {
            if (!value.isInfinite()) {
                Run run = CriticalPathSearch.find(layers, certificates, n, context);
                paths.put(n, witness.apply(run, run.count(layers::isRequest).equals(n)));
            }
        });
        return paths;
    }

    /** The number of requests after which the vectors repeat, up to their growth. There must be a formula. */
    public int period() {
        return endless().segment().period();
    }

    /** How much each entry of the vectors grows in one such period. */
    public V growth() {
        return endless().growth();
    }

    /** The edges of the cycle that gives the greatest entry of {@link #growth} its value. */
    public int[] steepestCycle(ToIntFunction<V> greatestNode) {
        return CriticalPathSearch.cycleBehind(layers, endless(), greatestNode.applyAsInt(growth()), context);
    }

    private Certificate<V> endless() {
        return certificates.get(certificates.size() - 1);
    }

    private Optional<Count> valueAt(BigInteger n) {
        if (formula.isPresent()) {
            return Optional.of(formula.get().valueAt(n));
        }
        return n.compareTo(BigInteger.valueOf(knownUpTo())) <= 0
                ? Optional.of(PeriodicSegment.count(segments.valueAt(n.longValue())))
                : Optional.empty();
    }
}
