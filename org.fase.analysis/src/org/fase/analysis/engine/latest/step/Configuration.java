package org.fase.analysis.engine.latest.step;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A state with absolute times in place of urgency marks. The arrays are not to be changed.
 *
 * @param key the packed counters and local states, and last the number of responses that are still to come
 * @param times the present time, and then for each component with a clock the time at which it last moved. One whose bounds
 *     have all run out cannot tell how long ago that was, and has the latest time that fits.
 */
public record Configuration(long[] key, long[] times) {
    public long now() {
        return times[0];
    }

    public Configuration shifted(long units) {
        long[] moved = times.clone();
        for (int index = 0; index < moved.length; index++) {
            moved[index] += units;
        }
        return new Configuration(key, moved);
    }

    /** The same at time 0. Configurations of one shape are the same state of the RTS. */
    public Configuration shape() {
        return shifted(-now());
    }

    /** Whether it has the other's local states, and no less time left on any prefix. */
    public boolean isAsSlowAs(Configuration other) {
        return Arrays.equals(key, other.key)
                && IntStream.range(1, times.length)
                        .allMatch(clock -> times[clock] - now() >= other.times[clock] - other.now());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Configuration that && Arrays.equals(key, that.key) && Arrays.equals(times, that.times);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(key) + Arrays.hashCode(times);
    }
}
