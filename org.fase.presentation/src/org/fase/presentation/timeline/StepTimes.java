package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Stay;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Phrases;

/**
 * Which steps of a compact witness are drawn, and the times that they have once its cycle is unrolled. Only those steps may be
 * described.
 */
final class StepTimes {
    /** Beyond this a picture is too wide for any viewer. */
    static final int MOST_STEPS = 20_000;

    private static final int MOST_COMPONENT_STATES = 2_000_000;

    private final List<Step> all;
    private final int first;
    private final int end;
    private final int cycleStart;
    private final int cycleEnd;
    private final Count rounds;
    private final Count duration;
    private final Optional<Stay> stay;

    /** The time steps before each step, and before the end. */
    private final long[] elapsed;

    /** @param withLeadIn whether to draw the steps before a cycle, provided that they leave room for it */
    StepTimes(Witness witness, boolean withLeadIn) {
        all = witness.steps();
        duration = witness.duration();
        stay = witness.stay();
        boolean repeats = !witness.cycle().isEmpty() && witness.repetitions().compareTo(Count.of(1)) > 0;
        cycleStart = repeats ? witness.prefix().size() : all.size();
        cycleEnd = cycleStart + (repeats ? witness.cycle().size() : 0);
        rounds = repeats ? witness.repetitions() : Count.of(1);
        elapsed = new long[all.size() + 1];
        for (int step = 0; step < all.size(); step++) {
            elapsed[step + 1] = elapsed[step] + all.get(step).units();
        }
        int most = Math.min(MOST_STEPS, mostDescribed(witness));
        boolean skipsLeadIn = repeats && (cycleEnd > most || !withLeadIn);
        first = skipsLeadIn ? cycleStart : 0;
        end = Math.min(all.size(), first + most);
    }

    static int mostDescribed(Witness witness) {
        return witness.stepsWithin(MOST_COMPONENT_STATES);
    }

    /** What stands at the end of a picture that lacks the last steps. */
    String rest() {
        return Phrases.count((long) all.size() - end, "more step") + " not drawn";
    }

    /** The first step that is drawn. */
    int first() {
        return first;
    }

    /** One past the last step that is drawn. */
    int end() {
        return end;
    }

    IntStream drawn() {
        return IntStream.range(first, end);
    }

    /** The time that the steps from the one to before the other take, within one round of the cycle. */
    long units(int from, int to) {
        return elapsed[to] - elapsed[from];
    }

    /** Sentences on the run's length, and on a lead-in that is not drawn. */
    List<String> caption() {
        List<String> sentences = new ArrayList<>();
        if (units(first, end) > 0 && !duration.isInfinite()) {
            sentences.add("The run takes " + Phrases.count(duration, "unit") + " of time.");
        }
        if (first > 0) {
            sentences.add("The lead-in of " + Phrases.count(first, "step") + " and "
                    + Phrases.count(elapsed[first], "unit") + " is not drawn.");
        }
        return sentences;
    }

    int fullSize() {
        return all.size();
    }

    Label label(int step) {
        return all.get(step).label();
    }

    /** Whether the cycle is among the steps that are drawn. */
    boolean hasCycle() {
        return cycleStart < cycleEnd && cycleEnd <= end;
    }

    int cycleStart() {
        return cycleStart;
    }

    int cycleEnd() {
        return cycleEnd;
    }

    Optional<Stay> stay() {
        return stay;
    }

    Count rounds() {
        return rounds;
    }

    long unitsPerRound() {
        return elapsed[cycleEnd] - elapsed[cycleStart];
    }

    /** The time steps before that step; for one of the cycle, in its first round. */
    BigInteger timeBefore(int step) {
        return BigInteger.valueOf(elapsed[step]).add(step < cycleEnd ? BigInteger.ZERO : folded(unitsPerRound()));
    }

    /** The step's number as lists of steps give it, which after a cycle counts all its rounds. */
    String number(int step) {
        BigInteger laterRounds = step < cycleEnd ? BigInteger.ZERO : folded((long) cycleEnd - cycleStart);
        return laterRounds.add(BigInteger.valueOf(step + 1L)).toString();
    }

    /** How often something that happens so often in each round happens in the rounds that are not drawn. */
    BigInteger folded(long perRound) {
        return rounds.isInfinite()
                ? BigInteger.ZERO
                : rounds.value().subtract(BigInteger.ONE).multiply(BigInteger.valueOf(perRound));
    }
}
