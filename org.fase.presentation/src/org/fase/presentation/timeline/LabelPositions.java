package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/** Finds the k-th request, or the k-th response, of a run whose cycle may be repeated any number of times. */
final class LabelPositions {
    /**
     * One occurrence.
     *
     * @param step among the steps with one round of the cycle
     * @param folded whether it is in a later round than the first
     */
    record Occurrence(int step, boolean folded, BigInteger time) {}

    private final StepTimes run;
    private final int[] steps;
    private final int inPrefix;
    private final int perRound;

    LabelPositions(StepTimes run, Predicate<Label> counted) {
        this.run = run;
        steps = IntStream.range(0, run.fullSize())
                .filter(step -> counted.test(run.label(step)))
                .toArray();
        inPrefix = (int)
                Arrays.stream(steps).filter(step -> step < run.cycleStart()).count();
        perRound =
                (int) Arrays.stream(steps).filter(step -> step < run.cycleEnd()).count() - inPrefix;
    }

    /** The numbers, from 0, of those that are not folded away. */
    Stream<BigInteger> drawn() {
        return IntStream.range(0, steps.length)
                .filter(index -> steps[index] >= run.first() && steps[index] < run.end())
                .mapToObj(index -> BigInteger.valueOf(index)
                        .add(index < inPrefix + perRound ? BigInteger.ZERO : run.folded(perRound)));
    }

    /** Empty if the run has no more than that number. */
    Optional<Occurrence> get(BigInteger number) {
        BigInteger afterPrefix = number.subtract(BigInteger.valueOf(inPrefix));
        if (afterPrefix.signum() >= 0 && perRound > 0) {
            BigInteger[] roundAndPlace = afterPrefix.divideAndRemainder(BigInteger.valueOf(perRound));
            BigInteger round = roundAndPlace[0];
            if (Count.of(round).compareTo(run.rounds()) < 0) {
                int step = steps[inPrefix + roundAndPlace[1].intValue()];
                BigInteger time = run.timeBefore(step).add(round.multiply(BigInteger.valueOf(run.unitsPerRound())));
                return Optional.of(new Occurrence(step, round.signum() > 0, time));
            }
        }
        BigInteger index = afterPrefix.signum() < 0 ? number : number.subtract(run.folded(perRound));
        return index.compareTo(BigInteger.valueOf(steps.length)) >= 0
                ? Optional.empty()
                : Optional.of(new Occurrence(steps[index.intValue()], false, run.timeBefore(steps[index.intValue()])));
    }
}
