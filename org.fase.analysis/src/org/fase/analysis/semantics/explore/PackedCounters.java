package org.fase.analysis.semantics.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.result.Label;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.network.GrowthWatch;

/**
 * The values of counters, in the first words of a packed state. A word is one value plus 2^32 times the next, so an action
 * changes both by a single addition. No graph has enough states for a value to overflow.
 */
public final class PackedCounters {
    private static final long[] NO_CHANGE = {};

    private final List<ActionCounter> counters;
    private final LabelTable labels;

    /** By label, what it adds to each word. */
    private final List<long[]> changes = new ArrayList<>();

    private long nextReport = 1;

    public PackedCounters(List<ActionCounter> counters, LabelTable labels) {
        this.counters = counters;
        this.labels = labels;
        noteNewLabels();
    }

    public int words() {
        return (counters.size() + 1) / 2;
    }

    /** Takes an action into account in the state at that offset. */
    public void count(int label, long[] keys, int offset) {
        if (!counters.isEmpty()) {
            long[] change = changes.get(label);
            for (int word = 0; word < change.length; word++) {
                keys[offset + word] += change[word];
            }
        }
    }

    /** Whether the action with that label index changes some counter. */
    public boolean isChangedBy(int label) {
        return !counters.isEmpty() && changes.get(label).length > 0;
    }

    /** Reports the values of a state to the watch, each time that the greatest has doubled. */
    public void watch(long[] keys, int offset, GrowthWatch growth) {
        for (int index = 0; index < counters.size(); index++) {
            long value = value(keys, offset, index);
            if (Math.abs(value) >= nextReport) {
                nextReport = 2 * Math.abs(value);
                counters.get(index).report(value, growth);
            }
        }
    }

    static long value(long[] keys, int offset, int counter) {
        long word = keys[offset + counter / 2];
        return counter % 2 == 0 ? (int) word : word - (int) word >> Integer.SIZE;
    }

    /** To be called after components have been expanded, while no other thread counts. */
    void noteNewLabels() {
        while (!counters.isEmpty() && changes.size() < labels.size()) {
            Label label = labels.get(changes.size());
            long[] change = new long[words()];
            for (int index = 0; index < counters.size(); index++) {
                change[index / 2] += (long) counters.get(index).change(label) << index % 2 * Integer.SIZE;
            }
            changes.add(Arrays.stream(change).anyMatch(word -> word != 0) ? change : NO_CHANGE);
        }
    }
}
