package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * The edges on one side of a state. ELK ends them on a rectangle; here they are led to the round border instead, aimed
 * at the centre and far enough apart for their arrowheads.
 */
final class Fan {
    private static final double STEEPEST = Math.toRadians(62);
    private static final double STEEPEST_BESIDE_LOOPS = Math.toRadians(40);
    private static final double SEPARATION = Math.toRadians(30);
    private static final double LEVEL = 1;

    /** How far from the state's axis an edge may be where it leaves the state's layer. */
    private static final double FREE_HALF_HEIGHT = 22;

    private final Box state;
    private final int side;
    private final double steepestUp;
    private final double steepestDown;
    private final List<List<Point>> edges = new ArrayList<>();

    /** @param side -1 for the left of the state, 1 for its right */
    Fan(Box state, int side, boolean loopsAbove, boolean loopsBelow) {
        this.state = state;
        this.side = side;
        steepestUp = loopsAbove ? STEEPEST_BESIDE_LOOPS : STEEPEST;
        steepestDown = loopsBelow ? STEEPEST_BESIDE_LOOPS : STEEPEST;
    }

    /** Takes an edge's corners from left to right, and changes them in {@link #attach()}. */
    void add(List<Point> corners) {
        edges.add(corners);
    }

    void attach() {
        turnOutwards();
        edges.sort(Comparator.comparingDouble(corners -> corners.get(0).y()));
        double[] angles = edges.stream().mapToDouble(this::aim).toArray();
        separate(angles);
        for (int index = 0; index < angles.length; index++) {
            edges.get(index).set(0, border(angles[index]));
        }
        turnOutwards();
    }

    private void turnOutwards() {
        if (side < 0) {
            edges.forEach(Collections::reverse);
        }
    }

    /** Straightens the edge's first bend as far as the state's neighbours allow, and gives its direction. */
    private double aim(List<Point> corners) {
        Point centre = state.centre();
        Point exit = corners.get(1);
        boolean leavesLevel =
                corners.size() > 3 && Math.abs(exit.y() - corners.get(0).y()) < LEVEL;
        if (leavesLevel && Math.abs(exit.x() - centre.x()) < 60) {
            Point next = corners.get(2);
            double direct = (next.y() - centre.y()) * (exit.x() - centre.x()) / (next.x() - centre.x());
            double up = steepestUp < STEEPEST ? DiagramStyle.STATE_SIZE / 2 + 5 : FREE_HALF_HEIGHT;
            double down = steepestDown < STEEPEST ? DiagramStyle.STATE_SIZE / 2 + 5 : FREE_HALF_HEIGHT;
            if (direct >= -up && direct <= down) {
                corners.remove(1);
            } else {
                corners.set(1, new Point(exit.x(), centre.y() + (direct < 0 ? -up : down)));
            }
        }
        Point next = corners.get(1);
        return Math.atan2(next.y() - centre.y(), Math.abs(next.x() - centre.x()));
    }

    /** Pushes neighbours apart by equal amounts, then back into the allowed range. */
    private void separate(double[] angles) {
        double gap = Math.min(SEPARATION, (steepestUp + steepestDown) / Math.max(1, angles.length - 1));
        double[] downwards = angles.clone();
        double[] upwards = angles.clone();
        for (int index = 1; index < angles.length; index++) {
            int mirrored = angles.length - 1 - index;
            downwards[index] = Math.max(downwards[index], downwards[index - 1] + gap);
            upwards[mirrored] = Math.min(upwards[mirrored], upwards[mirrored + 1] - gap);
        }
        for (int index = 0; index < angles.length; index++) {
            double least = -steepestUp + index * gap;
            double greatest = steepestDown - (angles.length - 1 - index) * gap;
            angles[index] = Math.max(least, Math.min(greatest, (downwards[index] + upwards[index]) / 2));
        }
    }

    private Point border(double angle) {
        double radius = DiagramStyle.STATE_SIZE / 2;
        double stretchX = state.width() / 2 - radius;
        double stretchY = state.height() / 2 - radius;
        return state.centre()
                .plus(
                        side * (stretchX + radius * Math.cos(angle)),
                        radius * Math.sin(angle) + stretchY * Math.max(-1, Math.min(1, 2 * angle)));
    }
}
