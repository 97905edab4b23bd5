package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.result.Label;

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
    private final StepNames names;

    /** The names of an algorithm's steps have spaces in them, so they need more than a space between them. */
    private final double labelGap;

    private double rowEnd;
    private double limit = Double.POSITIVE_INFINITY;

    /** No action may stand left of this. */
    private double earliest;

    /** Right of the last action that has no lane. */
    private double afterHidden;

    private double lastAction;
    private double lastVisible;
    private double cycleLeft;
    private double cycleRight;

    Placement(StepTimes run, Lanes lanes, Scale scale, Wrapping wrapping) {
        this.run = run;
        this.lanes = lanes;
        this.scale = scale;
        this.wrapping = wrapping;
        start = wrapping.start();
        labelGap = lanes.ofAlgorithm() ? 2 * LABEL_GAP : 1;
        names = new StepNames(run, lanes, scale, wrapping);

        lefts = new double[run.end()];
        rights = new double[run.end()];
        freeOn = new double[lanes.count()];
        freeAbove = new double[lanes.count()];
        continueAt(start);
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (lanes.holdsValues(lane)) {
                freeOn[lane] = start + ValueDrawing.roomFor(lanes.value(lane, run.first()), scale, wrapping);
            }
        }
        int step = run.first();
        while (step < run.end()) {
            bracket(step);
            step = run.label(step).isTimeStep() ? placeTime(step) : placeAction(step);
        }
        bracket(step);
        if (run.hasCycle()) {
            // The cycle starts in the row of its first step.
            cycleLeft = Math.max(cycleLeft, wrapping.rowStart(lefts[run.cycleStart()]));
        }
        // The gap after the last step does not start a row.
        limit = wrapping.rowEnd(Arrays.stream(rights).reduce(start, Math::max));
    }

    StepNames names() {
        return names;
    }

    @Override
    public double left(int step) {
        return lefts[step];
    }

    @Override
    public double right(int step) {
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
                .mapToDouble(part -> scale.width(names.of(first, part)) + LABEL_GAP)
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
        double width = scale.width(names.of(step));
        // A dense timeline has its labels beside the marks.
        double overhang = scale.labelled() ? width / 2 + labelGap : width > 0 ? width + LABEL_GAP : 0;
        double room =
                parts.stream().mapToDouble(part -> roomAfter(step, part.lane())).reduce(scale.spacing(), Math::max);
        // The shade of a stay starts and ends at these marks, so the other steps must keep to their side of them.
        boolean borders = run.stay()
                .filter(stay -> step == stay.start() - 1 || step == stay.end())
                .isPresent();
        earliest = borders ? Math.max(earliest, lastAction + scale.spacing()) : earliest;
        double x = leftmost(step, parts, width);
        if (x + Math.max(room, overhang + LABEL_GAP) > rowEnd) {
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
            for (Lanes.Part part : parts) {
                freeOn[part.lane()] = x + roomAfter(step, part.lane());
            }
        }
        earliest = borders ? x + scale.spacing() : earliest;
        lastAction = Math.max(lastAction, x);
        for (int component : lanes.hiddenIn(step)) {
            lastOfHidden.put(component, x);
        }
        lastVisible = run.label(step).kind() == Label.Kind.VISIBLE ? x : lastVisible;
        lefts[step] = x;
        rights[step] = x;
        return step + 1;
    }

    private double roomAfter(int step, int lane) {
        return lanes.changesValue(lane, step)
                ? ValueDrawing.roomFor(lanes.value(lane, step + 1), scale, wrapping)
                : scale.spacing();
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
