package org.fase.analysis.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;

/** A sequence of labels as they are spelt, in which equal ones in a row are held as a count. */
final class CountedLabels {
    /** A label so many times in a row. */
    record Repeated(String label, long times) {}

    private final List<Repeated> parts = new ArrayList<>();
    /** For each part, how many labels come up to its end. */
    private final List<Long> ends = new ArrayList<>();

    private CountedLabels() {}

    static CountedLabels ofLabels(List<Label> labels) {
        CountedLabels counted = new CountedLabels();
        labels.forEach(label -> counted.add(TraceText.inLine(label), 1));
        return counted;
    }

    static CountedLabels ofSteps(List<Step> steps) {
        CountedLabels counted = new CountedLabels();
        steps.forEach(step -> counted.add(TraceText.inLine(step.label()), step.transitions()));
        return counted;
    }

    private void add(String label, long times) {
        long end = length() + times;
        int last = parts.size() - 1;
        if (last >= 0 && parts.get(last).label().equals(label)) {
            parts.set(last, new Repeated(label, parts.get(last).times() + times));
            ends.set(last, end);
        } else {
            parts.add(new Repeated(label, times));
            ends.add(end);
        }
    }

    List<Repeated> parts() {
        return parts;
    }

    long length() {
        return ends.isEmpty() ? 0 : ends.get(ends.size() - 1);
    }

    /** The shortest sequence that this one, which is not empty, is a repetition of. */
    CountedLabels period() {
        if (parts.size() == 1) {
            return slice(0, 1);
        }
        int rounds = parts.size();
        while (length() % rounds != 0 || !repeatsAfter(length() / rounds)) {
            rounds--;
        }
        return slice(0, length() / rounds);
    }

    private boolean repeatsAfter(long period) {
        return slice(period, length()).parts.equals(slice(0, length() - period).parts);
    }

    /** Without the copies of a {@link #period()} that it ends in. */
    CountedLabels withoutTrailing(CountedLabels round) {
        long end = length();
        while (end >= round.length() && slice(end - round.length(), end).parts.equals(round.parts)) {
            end -= round.length() == 1 ? parts.get(parts.size() - 1).times() : round.length();
        }
        return slice(0, end);
    }

    private CountedLabels slice(long from, long to) {
        CountedLabels slice = new CountedLabels();
        long at = from;
        for (int index = Math.abs(Collections.binarySearch(ends, from) + 1); at < to; index++) {
            long end = Math.min(to, ends.get(index));
            slice.add(parts.get(index).label(), end - at);
            at = end;
        }
        return slice;
    }
}
