package org.fase.presentation.timeline;

import static org.fase.presentation.timeline.TimelineTest.model;
import static org.fase.presentation.timeline.TimelineTest.textShapes;
import static org.fase.presentation.timeline.TimelineTest.texts;
import static org.fase.presentation.timeline.TimelineTest.worstPath;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrappingTest {
    @ParameterizedTest
    @CsvSource({
        "Pipe, 3, 10, false",
        "Buff, 2, 1000, false",
        "Pipe, 20, 30, false",
        "Pipe, 3, 10, true",
        "Buff, 2, 1000, true"
    })
    void atEveryWidthAllStaysOnThePageAndNoTextsOverlap(String process, long size, long requests, boolean toScale) {
        var run = RunPicture.of(
                "A run", worstPath(process, size, requests), Label.IN::equals, Label.OUT::equals, toScale);

        for (int width = 227; width < 900; width += 61) {
            var figure = run.figure(width);
            assertTrue(figure.width() <= width + 1e-6, figure.width() + " for " + width);
            for (var shape : figure.shapes()) {
                var box = shape.bounds();
                assertTrue(box.x() >= 0 && box.y() >= 0 && box.right() <= figure.width(), width + ": " + shape);
            }
            var boxes = textShapes(figure.shapes())
                    .map(text -> text.bounds().grown(-1))
                    .toList();
            for (var box : boxes) {
                assertEquals(1, boxes.stream().filter(box::intersects).count(), width + ": " + box);
            }
            if (!toScale) {
                assertEquals(steps(run.figure()), steps(figure));
            }
        }
    }

    @Test
    void everyRowNamesItsLanes() {
        var figure = Timeline.of("Pipe", worstPath("Pipe", 3, 10)).figure(500);

        var texts = texts(figure);
        assertTrue(Collections.frequency(texts, "time") > 2);
        assertEquals(Collections.frequency(texts, "time"), Collections.frequency(texts, "Stage(4)"));
    }

    @Test
    void whoWaitsIsSaidWhereverTheLastRowEnds() {
        var model = model("P = A ||{a, b} B; A = go.on.and.on.and.on.and.on.a.b.A; B = b.a.B;");
        var run = Timeline.of(
                "P", model.verify(model.assertion("P deadlock free")).witness().orElseThrow());

        for (int width = 227; width < 500; width += 13) {
            assertTrue(texts(run.figure(width)).stream().anyMatch(text -> text.contains("waits for b")));
        }
    }

    @Test
    void whatPassesThroughAHiddenLaneStaysInOrder() {
        var model = model("""
                P = ((A ||| B) ||{put, get} Box) / {think, put, get};
                A = think.think.think.put; B = get.done; Box = put.get;
                """);
        var whole = Timeline.of(
                "P", model.verify(model.assertion("P never done")).witness().orElseThrow());

        var run = LaneChoice.of("A, B").applyTo(whole);

        assertEquals(List.of("A", "B", "Box"), run.laneNames());
        assertFalse(texts(run.figure()).contains("Box"));
        assertTrue(run.bounds(4).centre().x() < run.bounds(5).centre().x());
    }

    @Test
    void stepsOfHiddenLanesAreLeftOutButKeepTheirNumbersAndRequests() {
        var whole = Timeline.of("Pipe", worstPath("Pipe", 3, 10));

        var run = whole.withLanes("Stage(2)"::equals);

        assertEquals(whole.stepCount(), run.stepCount());
        assertTrue(texts(run.picture()).containsAll(List.of("move(1)", "move(2)", "request 10: pending")));
        assertFalse(texts(run.picture()).contains("move(0)"));
        assertTrue(texts(whole.withLanes(name -> false).picture()).containsAll(List.of("process", "move(0)")));
    }

    private static List<String> steps(Picture picture) {
        return picture.shapes().stream()
                .filter(Shape.Group.class::isInstance)
                .map(shape -> ((Shape.Group) shape).tooltip())
                .filter(tooltip -> tooltip.startsWith("Step"))
                .sorted()
                .toList();
    }
}
