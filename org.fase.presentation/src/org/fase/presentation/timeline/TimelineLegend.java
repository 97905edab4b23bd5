package org.fase.presentation.timeline;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Shape;

/** Explains the marks that occur in one timeline. */
final class TimelineLegend {
    private static final Scale SCALE = Scale.ROOMY;
    private static final double BAR = 22;
    private static final double MARK = 9;
    private static final double HEIGHT = 13;

    private TimelineLegend() {}

    static LegendRows of(StepTimes run, Lanes lanes) {
        List<Integer> steps = run.drawn()
                .filter(step ->
                        run.label(step).isTimeStep() || !lanes.parts(step).isEmpty())
                .boxed()
                .toList();
        List<Integer> actions =
                steps.stream().filter(step -> !run.label(step).isTimeStep()).toList();
        Set<Label.Kind> kinds =
                steps.stream().map(step -> run.label(step).kind()).collect(Collectors.toSet());
        LegendRows rows = new LegendRows();
        addTime(rows, run, lanes);
        if (kinds.contains(Label.Kind.CONDITIONAL_TIME_STEP)) {
            rows.add(
                    "the user withholds an urgent action",
                    MARK,
                    end -> List.of(SCALE.text(TimeAxis.CONDITIONAL, end, Shape.Align.END, Ink.TEXT)));
        }
        if (kinds.contains(Label.Kind.VISIBLE)) {
            addMark(rows, "visible action", true, false);
        }
        if (kinds.contains(Label.Kind.TAU)) {
            addMark(rows, "internal action", false, false);
        }
        if (actions.stream().anyMatch(step -> lanes.parts(step).size() > 1)) {
            rows.add(
                    lanes.hasValues() ? "access to a variable or a channel" : "synchronisation",
                    2,
                    end -> List.of(SCALE.link(end.plus(-1, -HEIGHT / 2), end.plus(-1, HEIGHT / 2), Ink.TEXT)));
        }
        if (actions.stream().flatMap(step -> lanes.parts(step).stream()).anyMatch(Lanes.Part::read)) {
            addMark(rows, "is only read", false, true);
        }
        if (steps.stream()
                .anyMatch(step -> lanes.changed(step).stream()
                        .anyMatch(lane -> lanes.activity(lane, step + 1) == Lanes.Activity.BUSY))) {
            rows.add(
                    "busy: offers other actions than at first",
                    BAR,
                    end -> List.of(SCALE.busy(end.x() - BAR, end.x(), end.y())));
        }
        if (!lanes.deadlocked().isEmpty()) {
            rows.add("deadlock", MARK, end -> SCALE.cross(end.plus(-MARK / 2, 0)));
        }
        return rows;
    }

    private static void addTime(LegendRows rows, StepTimes run, Lanes lanes) {
        List<Integer> units =
                run.drawn().boxed().filter(step -> run.label(step).isTimeStep()).toList();
        if (!units.isEmpty()) {
            rows.add(
                    "a unit of time; actions take none",
                    BAR,
                    end -> List.of(new Shape.Rounded(
                            Box.around(end.plus(-BAR / 2, 0), BAR, HEIGHT),
                            0,
                            run.stay().isPresent() ? Ink.SHADED_OCHRE : Ink.SHADE,
                            Pen.solid(Ink.GRID, 1))));
        }
        if (units.stream().anyMatch(step -> !lanes.parts(step).isEmpty())) {
            rows.add(
                    lanes.ofAlgorithm() ? "the step that uses it up" : "the prefix that uses it up",
                    BAR,
                    end -> List.of(SCALE.usedUp(end.x() - BAR, end.x(), end.y())));
        }
    }

    private static void addMark(LegendRows rows, String text, boolean visible, boolean read) {
        rows.add(text, MARK, end -> List.of(SCALE.mark(end.plus(-MARK / 2, 0), visible, read, Ink.TEXT)));
    }
}
