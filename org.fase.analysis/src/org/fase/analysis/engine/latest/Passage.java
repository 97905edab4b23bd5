package org.fase.analysis.engine.latest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.latest.step.Causes.Cause;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.runtime.Memory;

/**
 * All that one more request lets a network without choices do, as a graph of causes. The latest time of each action is a longest
 * path in it. It starts from the causes that the passage before left open, its <i>entries</i>, and leaves entries for the next.
 * An action is named by its index, and entry i by ~i.
 *
 * @param actions each after its causes
 * @param exits the names that become the next entries; the last is the response
 * @param counts by event, how often it occurs
 */
record Passage(List<Occurrence> actions, int[] exits, Map<Integer, Integer> counts) {
    /** @param earlier how often its event has occurred before in this passage */
    record Occurrence(int event, int earlier, List<Cause> causes) {}

    /** An action on a longest path, and how long it comes after the one before. */
    record Delay(Occurrence action, long units) {}

    /** A longest path from an entry. */
    record Path(int entry, List<Delay> delays) {}

    /** @param unit what a unit of time counts for */
    long[] exitTimes(long[] entries, long unit) {
        long[] times = times(entries, unit);
        return Arrays.stream(exits)
                .mapToLong(name -> time(name, entries, times))
                .toArray();
    }

    Path longestPath(long[] entries, int exit) {
        long[] times = times(entries, 1);
        List<Delay> delays = new ArrayList<>();
        int name = exits[exit];
        while (name >= 0) {
            long time = times[name];
            Cause last = actions.get(name).causes.stream()
                    .filter(cause -> time(cause.name(), entries, times) + cause.bound() == time)
                    .findFirst()
                    .orElseThrow();
            delays.add(new Delay(actions.get(name), last.bound()));
            name = last.name();
        }
        Collections.reverse(delays);
        return new Path(~name, delays);
    }

    private long[] times(long[] entries, long unit) {
        long[] times = Memory.longs(actions.size());
        for (int index = 0; index < times.length; index++) {
            long latest = 0;
            for (Cause cause : actions.get(index).causes) {
                latest = Math.max(latest, time(cause.name(), entries, times) + unit * cause.bound());
            }
            times[index] = RunCursor.requireInRange(latest);
        }
        return times;
    }

    private static long time(int name, long[] entries, long[] times) {
        return name < 0 ? entries[~name] : times[name];
    }
}
