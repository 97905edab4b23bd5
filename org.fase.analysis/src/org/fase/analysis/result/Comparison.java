package org.fase.analysis.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One process against another.
 *
 * @param witness a shortest refusal trace of left that right lacks, with left's taus between its labels
 * @param noSlowerFor the n for which left's rp(n) is at most right's; empty unless both are response processes and
 *     have a formula
 * @param usedConstants those of the constants that either process depends on
 * @param leftPerformance present if left is a response process; likewise for right
 * @param undecided why the preorder is out of reach, if only rp could be compared
 * @param substitution present if another engine than the explicit one, which decides the preorder, was forced
 */
public record Comparison(
        String left,
        String right,
        Map<String, Long> constants,
        Optional<Witness> witness,
        Optional<RequestSet> noSlowerFor,
        List<String> warnings,
        Map<String, Long> usedConstants,
        Optional<ResponsePerformance> leftPerformance,
        Optional<ResponsePerformance> rightPerformance,
        Optional<String> undecided,
        Optional<Substitution> substitution) {
    public Comparison {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        warnings = List.copyOf(warnings);
        usedConstants = Collections.unmodifiableMap(new LinkedHashMap<>(usedConstants));
    }

    /** A result for which no engine stood in for another. */
    public Comparison(
            String left,
            String right,
            Map<String, Long> constants,
            Optional<Witness> witness,
            Optional<RequestSet> noSlowerFor,
            List<String> warnings,
            Map<String, Long> usedConstants,
            Optional<ResponsePerformance> leftPerformance,
            Optional<ResponsePerformance> rightPerformance,
            Optional<String> undecided) {
        this(
                left,
                right,
                constants,
                witness,
                noSlowerFor,
                warnings,
                usedConstants,
                leftPerformance,
                rightPerformance,
                undecided,
                Optional.empty());
    }

    /** A result that depends on all the constants and carries no performances. */
    public Comparison(
            String left,
            String right,
            Map<String, Long> constants,
            Optional<Witness> witness,
            Optional<RequestSet> noSlowerFor,
            List<String> warnings) {
        this(
                left,
                right,
                constants,
                witness,
                noSlowerFor,
                warnings,
                constants,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /**
     * Whether every refusal trace of left is one of right.
     *
     * @throws IllegalStateException if that is {@link #undecided()}
     */
    public boolean faster() {
        if (undecided.isPresent()) {
            throw new IllegalStateException(undecided.get());
        }
        return witness.isEmpty();
    }

    /** The witness without its taus; empty if left is faster. */
    public List<Label> refusalTrace() {
        return witness.stream()
                .flatMap(run -> run.compact().steps().stream())
                .flatMap(step -> Stream.generate(step::label).limit(step.transitions()))
                .filter(label -> label.kind() != Label.Kind.TAU)
                .toList();
    }
}
