package org.fase.analysis.result;

/** A cycle with the greatest ratio of time steps to requests, and a path to it. All its time steps are full. */
public record BadCycle(long exactTimeSteps, int requests, Witness witness) {
    public BadCycle {
        witness = witness.as(Witness.Role.BAD_CYCLE);
    }

    public BadCycle(int timeSteps, int requests, Witness witness) {
        this((long) timeSteps, requests, witness);
    }

    /** The cycle of that run. */
    public static BadCycle of(Witness run) {
        long requests = run.compact().cycle().stream()
                .map(Step::label)
                .filter(Label.IN::equals)
                .count();
        return new BadCycle(Witness.timeUnits(run.cycle()), (int) requests, run);
    }

    /** {@link #exactTimeSteps()}, or {@link Integer#MAX_VALUE} if there are more. */
    public int timeSteps() {
        return (int) Math.min(exactTimeSteps, Integer.MAX_VALUE);
    }
}
