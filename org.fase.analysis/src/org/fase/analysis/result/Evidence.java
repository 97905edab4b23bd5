package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What checking a claim found out. */
public sealed interface Evidence {
    /** Whether the claim is true, leaving aside a {@code not} before it. */
    boolean confirms();

    Optional<Witness> witness();

    /**
     * The answer to {@code never}, {@code implements} and {@code faster than}.
     *
     * @param witness a shortest counterexample, if there is one
     * @param allowed what the other process of an {@code implements} or {@code faster than} could have done in place of the
     *     counterexample's last step; empty if that is not known
     */
    record TraceSearch(Optional<Witness> witness, Optional<List<Label>> allowed) implements Evidence {
        public TraceSearch {
            allowed = allowed.map(List::copyOf);
        }

        public TraceSearch(Optional<Witness> witness) {
            this(witness, Optional.empty());
        }

        @Override
        public boolean confirms() {
            return witness.isEmpty();
        }
    }

    /**
     * The answer to {@code deadlock free}.
     *
     * @param values those that make the condition after {@code unless} false in the deadlock
     */
    record DeadlockSearch(Optional<Deadlock> deadlock, List<NamedValue> values) implements Evidence {
        public DeadlockSearch {
            values = List.copyOf(values);
        }

        public DeadlockSearch(Optional<Deadlock> deadlock) {
            this(deadlock, List.of());
        }

        @Override
        public boolean confirms() {
            return deadlock.isEmpty();
        }

        @Override
        public Optional<Witness> witness() {
            return deadlock.map(Deadlock::witness);
        }
    }

    /**
     * The answer to {@code answers}.
     *
     * @param latency the most time steps between the k-th request and the k-th response, for any k
     * @param slowestRun it ends in the response that took longest; if the latency is infinite, in a cycle or where time stops
     * @param deadline the bound after {@code within}
     * @param requests the requests that occur or are urgent in the run; likewise the responses
     */
    record Latency(
            Count latency, Witness slowestRun, Optional<BigInteger> deadline, Set<Label> requests, Set<Label> responses)
            implements Evidence {
        public Latency {
            requests = Set.copyOf(requests);
            responses = Set.copyOf(responses);
        }

        @Override
        public boolean confirms() {
            return latency.isWithin(deadline);
        }

        @Override
        public Optional<Witness> witness() {
            return Optional.of(slowestRun);
        }

        /** Present if the latency is infinite. */
        public Optional<Starvation> starvation() {
            return latency.isInfinite()
                    ? Optional.of(Starvation.ofLatency(slowestRun, requests::contains))
                    : Optional.empty();
        }
    }

    /**
     * The answer to {@code answers} if requests and responses do not pair up.
     *
     * @param reason a sentence that names the traces
     * @param traces one that ends in a response that nobody asked for, or two that reach one state with different numbers of
     *     pending requests
     */
    record Unpaired(String reason, List<Witness> traces) implements Evidence {
        public Unpaired {
            traces = List.copyOf(traces);
        }

        @Override
        public boolean confirms() {
            return false;
        }

        @Override
        public Optional<Witness> witness() {
            return Optional.of(traces.get(traces.size() - 1));
        }
    }

    /** The answer to {@code passes}. */
    record TimedTest(TestPerformance test, BigInteger deadline) implements Evidence {
        @Override
        public boolean confirms() {
            return test.satisfies(deadline);
        }

        @Override
        public Optional<Witness> witness() {
            return Optional.of(test.witness());
        }
    }

    /** The answer to {@code takes at most} if rp is within the bound for all n. */
    record BoundKept(Formula formula) implements Evidence {
        @Override
        public boolean confirms() {
            return true;
        }

        @Override
        public Optional<Witness> witness() {
            return Optional.empty();
        }
    }

    /**
     * The answer to {@code takes at most} otherwise.
     *
     * @param n the least number of requests that can take longer
     * @param allowed the most time steps that the bound allows for n; it may be negative
     * @param worstPath for n; it ends in a catastrophic cycle if rp(n) is infinite
     */
    record BoundExceeded(Formula formula, BigInteger n, BigInteger allowed, Witness worstPath) implements Evidence {
        @Override
        public boolean confirms() {
            return false;
        }

        @Override
        public Optional<Witness> witness() {
            return Optional.of(worstPath);
        }
    }

    /**
     * The answer to {@code always}.
     *
     * @param violation a shortest trace to a state in which the condition is false
     * @param greatest present if the condition is {@code e <= k} and holds
     * @param values those that the condition reads where the {@link #witness} ends
     */
    record Invariant(Optional<Witness> violation, Optional<Greatest> greatest, List<NamedValue> values)
            implements Evidence {
        /** For a condition that holds and bounds nothing. */
        public static final Invariant KEPT = new Invariant(Optional.empty(), Optional.empty(), List.of());

        /** The greatest value that an expression has in any state, and a shortest trace to it. */
        public record Greatest(String expression, Count value, Witness trace) {}

        public Invariant {
            values = List.copyOf(values);
        }

        public static Invariant violated(Witness trace, List<NamedValue> values) {
            return new Invariant(Optional.of(trace), Optional.empty(), values);
        }

        public static Invariant reaching(Greatest greatest, List<NamedValue> values) {
            return new Invariant(Optional.empty(), Optional.of(greatest), values);
        }

        @Override
        public boolean confirms() {
            return violation.isEmpty();
        }

        @Override
        public Optional<Witness> witness() {
            return violation.or(() -> greatest.map(Greatest::trace));
        }
    }

    /**
     * The answer to {@code leaves}.
     *
     * @param length the most full time steps of a stay
     * @param witness with that {@link Witness#stay()}; empty if the condition is never true. Its last step leaves the stay, unless
     *     that is infinite: then it ends in a cycle, or where time stops
     * @param deadline the bound after {@code within}
     */
    record LongestStay(Count length, Optional<Witness> witness, Optional<BigInteger> deadline) implements Evidence {
        @Override
        public boolean confirms() {
            return length.isWithin(deadline);
        }

        /** Present if the stay is infinite. */
        public Optional<Starvation> starvation() {
            return witness.filter(run -> length.isInfinite()).map(Starvation::ofStay);
        }
    }

    /**
     * The answer to {@code performs}.
     *
     * @param number the most actions of the set in a run, or with {@code while} in a stay
     * @param witness it ends in the last of them, or in a cycle with one; empty if the condition is never true
     * @param allowed the bound after {@code at most}
     */
    record MostActions(Count number, Optional<Witness> witness, BigInteger allowed) implements Evidence {
        @Override
        public boolean confirms() {
            return number.isWithin(Optional.of(allowed));
        }
    }
}
