package org.fase.analysis.ui.simulator;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;

/** Picks steps at random. The same seed gives the same steps on every machine. */
final class RandomSteps {
    private final Random random;

    RandomSteps(long seed) {
        random = new Random(seed);
    }

    /**
     * The index of an action or a full time step, each as likely as the others, so that no deadline is missed. Empty if
     * there is no action, since time alone never makes one possible.
     */
    OptionalInt pick(List<Step> possible) {
        if (possible.stream().allMatch(step -> step.label().isTimeStep())) {
            return OptionalInt.empty();
        }
        int[] candidates = IntStream.range(0, possible.size())
                .filter(index -> possible.get(index).label().kind() != Label.Kind.CONDITIONAL_TIME_STEP)
                .filter(index -> possible.get(index).units() <= 1)
                .toArray();
        return OptionalInt.of(candidates[random.nextInt(candidates.length)]);
    }
}
