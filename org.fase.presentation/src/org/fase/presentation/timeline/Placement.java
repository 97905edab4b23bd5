package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Typeface;

/**
 * Where the steps stand from left to right. A time step is a band across all lanes. The actions between two bands take no
 * time; each stands as far left as the earlier ones on its lanes allow, so that independent actions share a column. What would
 * cross the end of a row starts the next.
 */
final class Placement implements StepPositions {
    /** The time steps from {@code first} to before {@code end}: one, or many like it that are drawn as one. */
    record Band(int first, int end, double left, double right) {}

    private static final int MOST_UNFOLDED_UNITS = 6;
    private static final int FOLDED_UNITS = 3;
    private static final double WIDEST_LABEL = 150;

    private static final double LABEL_GAP = 4;

    private final StepTimes run;
    private final Lanes lanes;
    private final Scale scale;

    private final double[] lefts;
    private final double[] rights;
    private final List<Band> bands = new ArrayList<>();

    /** For each lane, where the next mark may stand, and from where the room above it is free for labels. */
    private final double[] freeOn;

    private final double[] freeAbove;

    /** Where each hidden component has last acted, so that what it passes on stays in order. */
    private final Map<Integer, Double> lastOfHidden = new HashMap<>();

    private final Wrapping wrapping;
    private final double start;
    private final double widestLabel;
    private double rowEnd;
    private double limit = Double.POSITIVE_INFINITY;

    /** No action may stand left of this. */
    private double earliest;

    /** Right of the last action that has no lane. */
    private double afterHidden;

    private double lastVisible;
    private double cycleLeft;
    private double cycleRight;

    Placement(StepTimes run, Lanes lanes, Scale scale, Wrapping wrapping) {
        this.run = run;
        this.lanes = lanes;
        this.scale = scale;
        this.wrapping = wrapping;
        start = wrapping.start();
        widestLabel = Math.min(WIDEST_LABEL, wrapping.length() - 3 * scale.spacing());

        lefts = new double[run.end()];
        rights = new double[run.end()];
        freeOn = new double[lanes.count()];
        freeAbove = new double[lanes.count()];
        continueAt(start);
        int step = run.first();
        while (step < run.end()) {
            bracket(step);
            step = run.label(step).isTimeStep() ? placeTime(step) : placeAction(step);
        }
        bracket(step);
        // The gap after the last step does not start a row.
        limit = wrapping.rowEnd(Arrays.stream(rights).reduce(start, Math::max));
    }

    /** As {@code in[ask]} or {@code move(2)}; empty if there is no room to name the action. */
    String label(int step) {
        Label label = run.label(step);
        String name = label.kind() == Label.Kind.VISIBLE
                ? label.detailed()
                : label.action().isEmpty() ? "τ" : label.action();
        boolean named = scale.labelled() || label.kind() == Label.Kind.VISIBLE;
        return named ? Typeface.shortened(name, scale.fontSize(), widestLabel) : "";
    }

    @Override
    public double left(int step) {
        return lefts[step];
    }

    /** For an action the same as its left. */
    double right(int step) {
        return rights[step];
    }

    List<Band> bands() {
        return bands;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        double free = Math.max(
                Arrays.stream(freeOn).reduce(afterHidden, Math::max),
                Arrays.stream(freeAbove).max().orElseThrow());
        return Math.min(limit, free);
    }

    /** Whether the last row has so much room after the end of the lanes. */
    boolean hasRoomFor(double width) {
        return end() + width <= limit;
    }

    /** The end of the last row. */
    double limit() {
        return limit;
    }

    @Override
    public Wrapping wrapping() {
        return wrapping;
    }

    @Override
    public double cycleLeft() {
        return cycleLeft;
    }

    @Override
    public double cycleRight() {
        return cycleRight;
    }

    /**
     * The name over a prefix that uses up a time step. It is empty if it would repeat that of the step before, or that of
     * the action to which the bar leads.
     */
    String label(int step, Lanes.Part part) {
        boolean continued = step > run.first()
                && run.label(step - 1).isTimeStep()
                && step != run.cycleStart()
                && lanes.parts(step - 1).contains(part);
        if (!scale.labelled() || continued || leadsToItsName(step, part)) {
            return "";
        }
        return Typeface.shortened(part.text(), scale.fontSize(), widestLabel);
    }

    private boolean leadsToItsName(int step, Lanes.Part part) {
        for (int next = step + 1; next < run.end(); next++) {
            Label label = run.label(next);
            Optional<Lanes.Part> own = lanes.parts(next).stream()
                    .filter(each -> each.lane() == part.lane())
                    .findFirst();
            if (label.isTimeStep() ? !own.equals(Optional.of(part)) : own.isPresent()) {
                return !label.isTimeStep()
                        && part.actions().containsAll(own.orElseThrow().actions())
                        && (label.action().isEmpty() || part.actions().contains(label.action()));
            }
        }
        return false;
    }

    private void bracket(int step) {
        if (run.hasCycle() && step == run.cycleStart()) {
            cycleLeft = step == run.first() ? start : end();
            continueAt(cycleLeft);
        } else if (run.hasCycle() && step == run.cycleEnd()) {
            cycleRight = end();
            continueAt(afterFold());
        }
    }

    private int placeTime(int first) {
        int end = first + 1;
        while (end < run.end()
                && end != run.cycleStart()
                && end != run.cycleEnd()
                && run.label(end).equals(run.label(first))
                && lanes.parts(end).equals(lanes.parts(first))) {
            end++;
        }
        boolean folded = run.units(first, end) > MOST_UNFOLDED_UNITS;
        end = folded ? end : first + 1;
        double left =
                first > run.first() && run.label(first - 1).isTimeStep() && end() - rights[first - 1] <= scale.spacing()
                        ? rights[first - 1] + 1
                        : end();
        double width = lanes.parts(first).stream()
                .mapToDouble(part -> scale.width(label(first, part)) + LABEL_GAP)
                .reduce(scale.unit() * (folded ? FOLDED_UNITS : 1), Math::max);
        width = Math.max(width, folded ? scale.width(TimeAxis.numbers(run, first, end)) + 4 * LABEL_GAP : 0);
        if (left + width + scale.spacing() > rowEnd && width + scale.spacing() <= wrapping.length()) {
            left = rowEnd;
        }
        for (int step = first; step < end; step++) {
            lefts[step] = left + width * (step - first) / (end - first);
            rights[step] = lefts[step] + width / (end - first);
        }
        bands.add(new Band(first, end, left, left + width));
        continueAt(left + width);
        return end;
    }

    private int placeAction(int step) {
        List<Lanes.Part> parts = lanes.parts(step);
        double width = parts.isEmpty() ? 0 : scale.width(label(step));
        // A dense timeline has its labels beside the marks.
        double overhang = scale.labelled() ? width / 2 + 1 : width > 0 ? width + LABEL_GAP : 0;
        double x = leftmost(step, parts, width);
        if (x + Math.max(scale.spacing(), overhang + LABEL_GAP) > rowEnd) {
            continueAt(rowEnd);
            x = leftmost(step, parts, width);
        }
        if (parts.isEmpty()) {
            afterHidden = Math.max(afterHidden, x);
        } else {
            int top = parts.get(0).lane();
            int bottom = parts.get(parts.size() - 1).lane();
            Arrays.fill(freeOn, top, bottom + 1, x + scale.spacing());
            Arrays.fill(freeAbove, top, bottom + 1, x + LABEL_GAP);
            freeAbove[top] += overhang;
        }
        for (int component : lanes.hiddenIn(step)) {
            lastOfHidden.put(component, x);
        }
        lastVisible = run.label(step).kind() == Label.Kind.VISIBLE ? x : lastVisible;
        lefts[step] = x;
        rights[step] = x;
        return step + 1;
    }

    private double leftmost(int step, List<Lanes.Part> parts, double labelWidth) {
        // An observer sees the order of visible actions, whichever lanes they are on.
        double x = Math.max(earliest, run.label(step).kind() == Label.Kind.VISIBLE ? lastVisible + scale.spacing() : 0);
        for (int component : lanes.hiddenIn(step)) {
            x = Math.max(x, lastOfHidden.getOrDefault(component, 0.0) + (parts.isEmpty() ? 0 : scale.spacing()));
        }
        if (!parts.isEmpty()) {
            int top = parts.get(0).lane();
            x = Math.max(x, freeAbove[top] + (scale.labelled() ? labelWidth / 2 : 0));
            for (int lane = top; lane <= parts.get(parts.size() - 1).lane(); lane++) {
                x = Math.max(x, Math.max(freeOn[lane], freeAbove[lane]));
            }
        }
        return x;
    }

    private void continueAt(double x) {
        rowEnd = wrapping.rowEnd(x);
        earliest = x + scale.spacing() * 2 / 3;
        Arrays.fill(freeOn, earliest);
        Arrays.fill(freeAbove, x + LABEL_GAP);
    }
}
