package org.fase.analysis.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A part of a witness. It holds each long wait as one step, and shows either those steps or one for each time unit, which it
 * makes when they are asked for. However the time steps were grouped when they were given, the same run is held as the same steps.
 */
final class StepSequence extends AbstractList<Step> implements RandomAccess {
    private final List<Step> held;
    /** For each step held, and for the end, how many transitions come before it. */
    private final long[] starts;

    private final boolean compact;

    private StepSequence(List<Step> held, long[] starts, boolean compact) {
        this.held = held;
        this.starts = starts;
        this.compact = compact;
    }

    /** Describes no step. */
    static StepSequence of(List<Step> steps) {
        if (steps instanceof StepSequence sequence) {
            return sequence;
        }
        List<Step> given = List.copyOf(steps);
        List<Step> held = new ArrayList<>(given.size());
        int start = 0;
        while (start < given.size()) {
            Step first = given.get(start);
            int end = start + 1;
            while (first.units() > 0
                    && end < given.size()
                    && given.get(end).label().equals(first.label())) {
                end++;
            }
            if (first.units() == 0) {
                held.add(first);
            } else {
                addWait(given.subList(start, end), held);
            }
            start = end;
        }
        return new StepSequence(held, starts(held), false);
    }

    private static void addWait(List<Step> parts, List<Step> held) {
        if (Witness.timeUnits(parts) >= Witness.LONG_WAIT) {
            held.add(parts.size() == 1 ? parts.get(0) : joined(parts));
            return;
        }
        for (Step part : parts) {
            for (long unit = 0; unit < part.units(); unit++) {
                held.add(part.part(unit, 1));
            }
        }
    }

    private static Step joined(List<Step> parts) {
        long[] starts = starts(parts);
        return Step.waiting(parts.get(0).label(), starts[parts.size()], unit -> {
            int index = indexAt(starts, unit);
            return parts.get(index).timeStep(unit - starts[index]);
        });
    }

    private static long[] starts(List<Step> steps) {
        long[] starts = new long[steps.size() + 1];
        for (int index = 0; index < steps.size(); index++) {
            long next = starts[index] + steps.get(index).transitions();
            starts[index + 1] = next < 0 ? Long.MAX_VALUE : next;
        }
        return starts;
    }

    private static int indexAt(long[] starts, long transition) {
        int found = Arrays.binarySearch(starts, transition);
        return found >= 0 ? found : -found - 2;
    }

    /** The number of actions and time units, or the greatest long if there are more. */
    long transitions() {
        return starts[held.size()];
    }

    boolean isCompact() {
        return compact;
    }

    StepSequence showing(boolean waitsAsOneStep) {
        return waitsAsOneStep == compact ? this : new StepSequence(held, starts, waitsAsOneStep);
    }

    @Override
    public Step get(int index) {
        if (compact) {
            return held.get(index);
        }
        int at = indexAt(starts, Objects.checkIndex(index, size()));
        Step step = held.get(at);
        return step.units() > 1 ? step.part(index - starts[at], 1) : step;
    }

    @Override
    public int size() {
        return compact ? held.size() : Math.toIntExact(transitions());
    }
}
