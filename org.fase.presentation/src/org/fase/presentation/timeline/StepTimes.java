package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.List;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** Which steps of a witness are drawn, and the times that they have once its cycle is unrolled. */
final class StepTimes {
    /** Beyond this a picture is too wide for any viewer. */
    static final int MOST_STEPS = 20_000;

    private final List<Step> all;
    private final int cycleStart;
    private final int cycleEnd;
    private final Count rounds;

    /** The time steps before each step, and before the end. */
    private final int[] elapsed;

    StepTimes(Witness witness) {
        all = witness.steps();
        boolean repeats = !witness.cycle().isEmpty() && witness.repetitions().compareTo(Count.of(1)) > 0;
        cycleStart = repeats ? witness.prefix().size() : all.size();
        cycleEnd = cycleStart + (repeats ? witness.cycle().size() : 0);
        rounds = repeats ? witness.repetitions() : Count.of(1);
        elapsed = new int[all.size() + 1];
        for (int step = 0; step < all.size(); step++) {
            elapsed[step + 1] = elapsed[step] + (label(step).isTimeStep() ? 1 : 0);
        }
    }

    /** Those that are drawn. */
    List<Step> steps() {
        return all.subList(0, size());
    }

    int size() {
        return Math.min(all.size(), MOST_STEPS);
    }

    int fullSize() {
        return all.size();
    }

    Label label(int step) {
        return all.get(step).label();
    }

    /** Whether the cycle is among the steps that are drawn. */
    boolean hasCycle() {
        return cycleStart < cycleEnd && cycleEnd <= size();
    }

    int cycleStart() {
        return cycleStart;
    }

    int cycleEnd() {
        return cycleEnd;
    }

    Count rounds() {
        return rounds;
    }

    int unitsPerRound() {
        return elapsed[cycleEnd] - elapsed[cycleStart];
    }

    /** The time steps before that step; for one of the cycle, in its first round. */
    BigInteger timeBefore(int step) {
        return BigInteger.valueOf(elapsed[step]).add(step < cycleEnd ? BigInteger.ZERO : folded(unitsPerRound()));
    }

    Count duration() {
        return rounds.isInfinite() && unitsPerRound() > 0 ? Count.INFINITE : Count.of(timeBefore(all.size()));
    }

    /** How often something that happens so often in each round happens in the rounds that are not drawn. */
    BigInteger folded(int perRound) {
        return rounds.isInfinite()
                ? BigInteger.ZERO
                : rounds.value().subtract(BigInteger.ONE).multiply(BigInteger.valueOf(perRound));
    }
}
