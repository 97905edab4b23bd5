package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.result.Label;
import org.fase.presentation.timeline.LabelPositions.Occurrence;

/**
 * A request and its response. The k-th response answers the k-th request.
 *
 * @param number counted from 1
 * @param answered empty if the run has no response to it
 */
record RequestSpan(BigInteger number, Occurrence asked, Optional<Occurrence> answered) {
    /** Those with an end that is drawn, in order. There are none if a response comes that nobody has asked for. */
    static List<RequestSpan> of(StepTimes run, Predicate<Label> isRequest, Predicate<Label> isResponse) {
        LabelPositions requests = new LabelPositions(run, isRequest);
        LabelPositions responses = new LabelPositions(run, isResponse);
        List<RequestSpan> spans = new ArrayList<>();
        for (BigInteger number : Stream.concat(requests.drawn(), responses.drawn())
                .distinct()
                .sorted()
                .toList()) {
            Optional<Occurrence> asked = requests.get(number);
            Optional<Occurrence> answered = responses.get(number);
            if (asked.isEmpty()
                    || answered.filter(answer -> precedes(answer, asked.get(), run))
                            .isPresent()) {
                return List.of();
            }
            spans.add(new RequestSpan(number.add(BigInteger.ONE), asked.get(), answered));
        }
        return spans;
    }

    private static boolean precedes(Occurrence one, Occurrence other, StepTimes run) {
        return one.folded()
                ? !other.folded() && other.step() >= run.cycleEnd()
                : one.step() < (other.folded() ? run.cycleEnd() : other.step());
    }

    /** In time steps. */
    Optional<BigInteger> duration() {
        return answered.map(answer -> answer.time().subtract(asked.time()));
    }
}
