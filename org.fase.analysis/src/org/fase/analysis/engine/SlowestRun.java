package org.fase.analysis.engine;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** A run with the most time steps there can be. It ends in a cycle if they are infinite. */
public record SlowestRun(Count timeSteps, Witness witness) {
    /** For the slowest run from a request to its response. */
    public Evidence.Latency asLatency(Pairing pairing, Optional<BigInteger> deadline) {
        return new Evidence.Latency(
                timeSteps, witness, deadline, labels(pairing.requests()), labels(pairing.responses()));
    }

    FrozenTime frozen(Supplier<FrozenTime> search) {
        return timeSteps.isInfinite() ? FrozenTime.NONE : search.get();
    }

    private Set<Label> labels(Predicate<Label> kind) {
        return witness.compact().steps().stream()
                .map(Step::label)
                .flatMap(label -> Stream.concat(
                        Stream.of(label), label.urgentActions().stream().map(Label::performing)))
                .filter(kind)
                .collect(Collectors.toSet());
    }
}
