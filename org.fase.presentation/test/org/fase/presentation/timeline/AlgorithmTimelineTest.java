package org.fase.presentation.timeline;

import static org.fase.presentation.timeline.TimelineTest.model;
import static org.fase.presentation.timeline.TimelineTest.steps;
import static org.fase.presentation.timeline.TimelineTest.textShapes;
import static org.fase.presentation.timeline.TimelineTest.texts;
import static org.fase.presentation.timeline.TimelineTest.tooltips;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fase.analysis.Model;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmTimelineTest {
    private static final Model MODEL = model("""
            count waiting(i) = try(i) - enter(i);
            count finished = done(*);
            algorithm Peterson {
              shared flag[0..1] : bool;
              shared turn : 0..1;
              process P(i : 0..1) {
                loop {
                  try(i)<*>; flag[i] := true; turn := 1 - i;
                  await !flag[1 - i] || turn == i;
                  enter(i); flag[i] := false;
                }
              }
            }
            algorithm Race { shared x : 0..2; process P(i : 0..1) { x := x + 1; done(i); } }
            algorithm Post {
              channel box : (1..2) holds 2 within 3;
              process Sender { send box(1); send box(2); }
              process Reader { var m : 1..2; loop { receive box(m); done(m); } }
            }
            """);

    @Test
    void stepsAreNamedOnTheLaneOfTheirProcessAndAVariableShowsItsValues() {
        var run = drawn("Race always finished < 2 || x == 2", false);

        assertEquals(List.of("P(0)", "P(1)", "x"), run.laneNames());
        assertEquals(
                List.of("0", "1", "P(0)", "P(1)", "done(0)", "done(1)", "reads x = 0", "x", "x := 1"),
                texts(run.picture()).stream().distinct().sorted().toList());
        assertEquals(
                List.of("x: 0", "x: 1"),
                tooltips(run).filter(text -> text.startsWith("x: ")).toList());
        assertTrue(tooltips(run).anyMatch("Step 1: P(0) reads x = 0"::equals));
    }

    @Test
    void aChannelShowsItsMessagesAndTheTimeThatTheyTake() {
        var run = drawn("Post leaves finished < 2", false);

        assertTrue(texts(run.picture()).containsAll(List.of("empty", "(2)", "send box(1)", "receive box(2)")));
        assertTrue(tooltips(run).anyMatch(text -> text.matches("Time \\d+: box delays deliver")));
        assertFalse(texts(run.figure()).contains("deadlock"));
        assertTrue(texts(drawn("Post deadlock free", false).picture()).contains("is blocked at receive box"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theShadeCoversJustTheStayAndSaysItsLength(boolean toScale) {
        var result = MODEL.verify(MODEL.assertion("Peterson leaves waiting(1) > 0"));
        var stay = result.witness().orElseThrow().stay().orElseThrow();
        var run = drawn("Peterson leaves waiting(1) > 0", toScale);

        var shade = shade(run);

        assertTrue(texts(run.picture()).contains("the stay: " + result.value().orElseThrow() + " units"));
        assertEquals(run.bounds(stay.start()).centre().x(), shade.x(), 1e-6);
        assertEquals(run.bounds(stay.end() + 1).centre().x(), shade.right(), 1e-6);
        for (int taken = stay.start() + 1; taken <= stay.end(); taken++) {
            double x = run.bounds(taken).centre().x();
            assertTrue(shade.x() <= x && x <= shade.right());
        }
        assertTrue(texts(run.picture()).containsAll(List.of("turn", "true")));
    }

    @Test
    void aFoldKeepsTheEndsAndTheLengthOfAStay() {
        var steps = steps("go " + "a 1 ".repeat(12) + "stop");
        var witness = new Witness("P", steps, List.of(), Count.ZERO, List.of()).stayingFrom(5, true);

        var run = Timeline.of("P", witness);

        assertTrue(texts(run.picture()).containsAll(List.of("10 times, 1 unit each round", "the stay: 10 units")));
        assertEquals(run.bounds(5).right(), shade(run).x(), 1e-6);
    }

    @Test
    void anEndlessStaySaysSo() {
        var witness = new Witness("P", steps("go"), steps("a 1"), Count.INFINITE, List.of()).stayingFrom(1, false);

        assertTrue(tooltips(Timeline.of("P", witness)).anyMatch("The stay: never ends"::equals));
    }

    @Test
    void noTextsOverlapAtAnyWidth() {
        for (var claim : List.of("Peterson leaves waiting(1) > 0", "Post leaves finished < 2", "Post deadlock free")) {
            var run = drawn(claim, false);
            for (int width = 227; width < 1500; width += 97) {
                var figure = run.figure(width);
                var boxes = textShapes(figure.shapes())
                        .map(text -> text.bounds().grown(-1))
                        .toList();
                for (var box : boxes) {
                    assertEquals(1, boxes.stream().filter(box::intersects).count(), claim + width + box);
                    assertTrue(box.x() > 0 && box.right() < figure.width());
                }
            }
        }
    }

    private static RunPicture drawn(String claim, boolean toScale) {
        var witness = MODEL.verify(MODEL.assertion(claim)).witness().orElseThrow();
        return RunPicture.of("A run", witness, Label.IN::equals, Label.OUT::equals, toScale);
    }

    private static Box shade(RunPicture run) {
        return run.picture().shapes().stream()
                .filter(shape -> shape instanceof Shape.Rounded box && box.fill() == Ink.PALE_OCHRE)
                .findFirst()
                .orElseThrow()
                .bounds();
    }
}
