package org.fase.presentation.timeline;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/**
 * A run as a picture with a lane for each component and time across. Steps are counted as in the {@link Witness#compact()} form,
 * where 0 steps taken is the initial state. Immutable.
 */
public sealed interface RunPicture permits Timeline, GanttChart {
    int stepCount();

    /** The lanes alone. */
    Picture picture();

    /** The lanes above their title, the run's length and a legend: a figure for a page. */
    Picture figure();

    /** The figure, no wider than that: a long run goes on in further rows, each with the names of the lanes. */
    Picture figure(double width);

    /** The names of all the run's components, also of those that are hidden. Empty if it knows none. */
    List<String> laneNames();

    /** The same run with only the lanes of these names. Without any, the whole process has one lane. */
    RunPicture withLanes(Predicate<String> shown);

    /** The column of names, which a window keeps in sight as it scrolls sideways. */
    Picture names();

    /** The times and the bracket of the cycle, which a window keeps in sight as it scrolls down. */
    Picture axis();

    /** Where the last of so many steps is drawn. It is at the nearer end for one that is not drawn. */
    Box bounds(int stepsTaken);

    /** What to paint over the picture so that the last of so many steps stands out. */
    List<Shape> selection(int stepsTaken);

    /** The steps taken with the one at that point: the nearest action, or else the time step there; 0 among the names. */
    OptionalInt stepAt(Point point);

    /** @param toScale whether to draw a {@link GanttChart}, which a run that takes no time has not */
    static RunPicture of(
            String title, Witness witness, Predicate<Label> isRequest, Predicate<Label> isResponse, boolean toScale) {
        return toScale && witness.longestWait() > 0
                ? GanttChart.of(title, witness, isRequest, isResponse)
                : Timeline.of(title, witness, isRequest, isResponse);
    }

    /** Whether a run has waits so long that their lengths tell more than the order of the actions. */
    static boolean suitsScale(Witness witness) {
        return witness.longestWait() >= GanttChart.SHORTEST_TELLING_WAIT;
    }
}
