package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;
import org.junit.jupiter.api.Test;

class BendsTest {
    private static final Box SOURCE = new Box(0, 0, 30, 30);
    private static final Box TARGET = new Box(150, 0, 30, 30);

    @Test
    void aLevelEdgeKeepsOnlyItsEnds() {
        var route = List.of(new Point(30, 15), new Point(31, 15), new Point(145, 15), new Point(150, 15));
        assertEquals(List.of(route.get(0), route.get(3)), Bends.of(route, SOURCE, TARGET));
    }

    @Test
    void aNearlyLevelEdgeGetsAStubAtEachEnd() {
        var route = List.of(new Point(30, 10), new Point(150, 18));
        assertEquals(
                List.of(route.get(0), new Point(45, 11), new Point(135, 17), route.get(1)),
                Bends.of(route, SOURCE, TARGET));
    }

    @Test
    void anEndIsAnchoredOnTheSideThatTheEdgeComesFrom() {
        var lowerRight = new Point(24, 27);
        assertEquals(new Point(24, 30), Bends.anchor(SOURCE, lowerRight, new Point(80, 80)));
        assertEquals(new Point(30, 27), Bends.anchor(SOURCE, lowerRight, new Point(80, 28)));
    }
}
