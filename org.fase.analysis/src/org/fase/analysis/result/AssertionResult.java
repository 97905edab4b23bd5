package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The verdict on an assertion.
 *
 * @param usedConstants those of the constants that the assertion depends on
 * @param holds the verdict, with a {@code not} taken into account
 * @param evidence what was found out about the claim itself, whether or not it is negated
 * @param substitution present if another engine was forced
 * @param statesSeen how many states of the process the engine looked at, if it counted them
 * @param coverage present if it was asked for and within reach
 */
public record AssertionResult(
        Assertion assertion,
        Map<String, Long> constants,
        Map<String, Long> usedConstants,
        boolean holds,
        Evidence evidence,
        EngineKind engine,
        Cautions cautions,
        Optional<Substitution> substitution,
        Optional<BigInteger> statesSeen,
        Optional<Coverage> coverage) {
    public AssertionResult {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        usedConstants = Collections.unmodifiableMap(new LinkedHashMap<>(usedConstants));
    }

    /** A result of an engine that stood in for no other. */
    public AssertionResult(
            Assertion assertion,
            Map<String, Long> constants,
            Map<String, Long> usedConstants,
            boolean holds,
            Evidence evidence,
            EngineKind engine,
            List<String> warnings) {
        this(
                assertion,
                constants,
                usedConstants,
                holds,
                evidence,
                engine,
                Cautions.saying(warnings),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public AssertionResult withCoverage(Coverage found) {
        return new AssertionResult(
                assertion,
                constants,
                usedConstants,
                holds,
                evidence,
                engine,
                cautions,
                substitution,
                statesSeen,
                Optional.of(found));
    }

    public AssertionResult withCautions(Cautions more) {
        return new AssertionResult(
                assertion,
                constants,
                usedConstants,
                holds,
                evidence,
                engine,
                cautions.and(more),
                substitution,
                statesSeen,
                coverage);
    }

    /** Whether it holds, but perhaps for the wrong reason. */
    public boolean holdsWithWarning() {
        return holds && !cautions.found().isEmpty();
    }

    /** The messages of the {@link #cautions}. */
    public List<String> warnings() {
        return cautions.messages();
    }

    /** The counterexample to the claim. An assertion with a {@link #value} has the run behind that, even if it holds. */
    public Optional<Witness> witness() {
        return evidence.witness();
    }

    /** For {@code answers}, if requests and responses pair up. */
    public Optional<Count> latency() {
        return evidence instanceof Evidence.Latency found ? Optional.of(found.latency()) : Optional.empty();
    }

    /**
     * What was measured: the latency for {@code answers}, the most time steps before success for {@code passes}, the longest stay
     * for {@code leaves}, the greatest number for {@code performs}, and the greatest e for an {@code always e <= k} that is true.
     */
    public Optional<Count> value() {
        if (evidence instanceof Evidence.Invariant found) {
            return found.greatest().map(Evidence.Invariant.Greatest::value);
        }
        if (evidence instanceof Evidence.LongestStay found) {
            return Optional.of(found.length());
        }
        if (evidence instanceof Evidence.MostActions found) {
            return Optional.of(found.number());
        }
        return evidence instanceof Evidence.TimedTest found
                ? Optional.of(found.test().performance())
                : latency();
    }

    /** For {@code takes at most}, the least n at which rp(n) exceeds the bound. */
    public Optional<BigInteger> from() {
        return evidence instanceof Evidence.BoundExceeded found ? Optional.of(found.n()) : Optional.empty();
    }
}
