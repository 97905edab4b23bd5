package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.presentation.picture.Point;
import org.junit.jupiter.api.Test;

class LabelOffsetTest {
    @Test
    void isMeasuredAlongAndAcrossTheMiddleSegment() {
        var label = new Point(53, -10);
        assertNear(new Point(3, -10), LabelOffset.of(List.of(new Point(0, 0), new Point(100, 0)), label));
        assertNear(new Point(-3, 10), LabelOffset.of(List.of(new Point(100, 0), new Point(0, 0)), label));
        var downwards = List.of(new Point(0, 0), new Point(20, 0), new Point(20, 80));
        assertNear(new Point(5, -10), LabelOffset.of(downwards, new Point(30, 35)));
    }

    @Test
    void onlyBendsAtTheMiddleAreDropped() {
        var line = List.of(new Point(0, 0), new Point(20, 10), new Point(50, 12), new Point(80, 10), new Point(100, 0));
        assertEquals(List.of(line.get(0), line.get(1), line.get(3), line.get(4)), LabelOffset.steadied(line));
    }

    private static void assertNear(Point expected, Point actual) {
        assertEquals(0, expected.distanceTo(actual), 1e-9, actual.toString());
    }
}
