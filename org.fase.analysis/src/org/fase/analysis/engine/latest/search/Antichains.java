package org.fase.analysis.engine.latest.search;

import java.util.stream.IntStream;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.explore.StateTable;

/**
 * For each key, the configurations that no other one dominates. One dominates another if its present time and all its
 * activation times are at least as late: it can then copy each of the other's runs, no sooner.
 *
 * <p>A configuration is a record of {@code records}, and is known by where that begins. The records of one key form a list.
 */
final class Antichains {
    static final int NONE = -1;

    /** The next record of the list, and in the high half the number of the key. */
    private static final int LINKS = 0;

    /** What the caller has noted with it, or {@link #NONE} once it is dominated. */
    private static final int NOTE = 1;

    private static final int TIMES = 2;
    private static final int BYTES_PER_KEY = 24;

    private final StateTable keys;
    private final int width;
    private final IntList firstOfKey = new IntList();
    private final IntList free = new IntList();
    private long[] records = new long[0];
    private int end;
    private long comparisons;

    Antichains(Events events) {
        this.keys = new StateTable(events.words() + 1);
        this.width = 1 + events.clockCount();
    }

    /** Keys are numbered in the order in which they are met. */
    int numberOf(long[] key) {
        int number = keys.add(key);
        if (number == firstOfKey.size()) {
            firstOfKey.add(NONE);
        }
        return number;
    }

    /**
     * Adds a configuration unless it is dominated, and drops those that it dominates.
     *
     * @param note at least 0
     * @return its record, or {@link #NONE}
     */
    int add(int key, long[] times, int note) {
        int previous = NONE;
        for (int record = firstOfKey.get(key); record != NONE; ) {
            int next = (int) records[record + LINKS];
            int comparison = compare(record, times);
            if (comparison > 0) {
                return NONE;
            }
            if (comparison < 0) {
                link(previous, key, next);
                records[record + NOTE] = NONE;
                free.add(record);
            } else {
                previous = record;
            }
            record = next;
        }
        int record = free.isEmpty() ? grow() : free.removeLast();
        link(record, key, firstOfKey.get(key));
        link(NONE, key, record);
        records[record + NOTE] = note;
        System.arraycopy(times, 0, records, record + TIMES, width);
        return record;
    }

    /** Whether a configuration would not be added. */
    boolean dominates(long[] key, long[] times) {
        int number = keys.find(key);
        int record = number == HashSlots.ABSENT ? NONE : firstOfKey.get(number);
        while (record != NONE && compare(record, times) <= 0) {
            record = (int) records[record + LINKS];
        }
        return record != NONE;
    }

    /** Once a configuration is dominated, its record has no note, or that of another which has taken its place. */
    int note(int record) {
        return (int) records[record + NOTE];
    }

    /** Fills in the two parts of a {@code Configuration}. */
    void read(int record, long[] key, long[] times) {
        keys.read((int) (records[record + LINKS] >>> Integer.SIZE), key);
        System.arraycopy(records, record + TIMES, times, 0, width);
    }

    /** Those that are not dominated. */
    IntStream records() {
        return IntStream.range(0, firstOfKey.size())
                .flatMap(key -> IntStream.iterate(
                        firstOfKey.get(key), record -> record != NONE, record -> (int) records[record + LINKS]));
    }

    long bytes() {
        return (long) Long.BYTES * end + (long) firstOfKey.size() * (BYTES_PER_KEY + Long.BYTES * keys.words());
    }

    /** The times compared since this was last asked. */
    long takeComparisons() {
        long made = comparisons;
        comparisons = 0;
        return made;
    }

    /** Positive if the record dominates the times, negative if they dominate it, and otherwise 0. */
    private int compare(int record, long[] times) {
        boolean isLater = false;
        boolean isEarlier = false;
        int index = 0;
        for (; index < width && !(isLater && isEarlier); index++) {
            long own = records[record + TIMES + index];
            isLater |= own > times[index];
            isEarlier |= own < times[index];
        }
        comparisons += index;
        return !isEarlier ? 1 : isLater ? 0 : -1;
    }

    /** Makes a record follow another, or be the first of its key. */
    private void link(int previous, int key, int record) {
        if (previous == NONE) {
            firstOfKey.set(key, record);
        } else {
            records[previous + LINKS] = (long) key << Integer.SIZE | Integer.toUnsignedLong(record);
        }
    }

    private int grow() {
        records = Memory.atLeast(records, (long) end + TIMES + width);
        end += TIMES + width;
        return end - TIMES - width;
    }
}
