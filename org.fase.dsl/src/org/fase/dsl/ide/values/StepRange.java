package org.fase.dsl.ide.values;

/** The least and the greatest number of steps over all ways of doing something. */
record StepRange(long least, long most) {
    /** Stands for a greatest number that the text alone does not tell. */
    static final long UNKNOWN = Long.MAX_VALUE;

    static final StepRange NONE = new StepRange(0, 0);
    static final StepRange ONE = new StepRange(1, 1);
    /** There is no way of doing it. */
    static final StepRange IMPOSSIBLE = new StepRange(UNKNOWN, -1);

    boolean isPossible() {
        return least <= most;
    }

    StepRange then(StepRange next) {
        return isPossible() && next.isPossible()
                ? new StepRange(sum(least, next.least), sum(most, next.most))
                : IMPOSSIBLE;
    }

    StepRange or(StepRange other) {
        return new StepRange(Math.min(least, other.least), Math.max(most, other.most));
    }

    StepRange repeated(long fewestTimes, long mostTimes) {
        if (!isPossible()) {
            return fewestTimes == 0 ? NONE : IMPOSSIBLE;
        }
        return new StepRange(product(least, fewestTimes), product(most, mostTimes));
    }

    /** As in "1 read", "0 to 2 reads" or "1 or more reads". */
    String counting(String noun) {
        String number = least + (least == most ? "" : most == UNKNOWN ? " or more" : " to " + most);
        return number + " " + noun + (equals(ONE) ? "" : "s");
    }

    private static long sum(long one, long other) {
        return one > UNKNOWN - other ? UNKNOWN : one + other;
    }

    private static long product(long one, long other) {
        return other != 0 && one > UNKNOWN / other ? UNKNOWN : one * other;
    }
}
