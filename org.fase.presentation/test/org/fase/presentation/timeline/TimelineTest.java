package org.fase.presentation.timeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.StepTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final Path BUFFERS = Path.of("..", "examples", "buffers.pafas");

    @Test
    void pipeHasALaneForEachCellAndItsLastUnitIsRp() {
        var texts = texts(Timeline.of("Pipe", worstPath("Pipe", 3, 1000)).figure());

        assertTrue(
                texts.containsAll(List.of("Stage(0)", "Stage(4)", "move(3)", "request 1,000: pending")),
                texts.toString());
        assertTrue(texts.stream().anyMatch(text -> text.matches("2,004\\*?")));
        assertTrue(texts.stream().anyMatch(text -> text.matches("99\\d times, 2 units each round")));
        assertTrue(texts.contains("Pipe. The run takes 2,004 units of time."));
    }

    @ParameterizedTest
    @CsvSource({"Pipe, 3, 10", "Pipe, 2, 200", "Buff, 3, 10", "Buff, 2, 150", "Fifo, 2, 90"})
    void requestsTakeAsLongAsInTheUnrolledRun(String process, long size, long requests) {
        var witness = worstPath(process, size, requests);
        var steps = new ArrayList<>(witness.prefix());
        for (int round = 0; round < witness.repetitions().value().intValue(); round++) {
            steps.addAll(witness.cycle());
        }
        steps.addAll(witness.suffix());
        var asked = new ArrayList<Integer>();
        var expected = new HashSet<>(Set.of("Request " + requests + ": pending"));
        int time = 0;
        for (var step : steps) {
            time += step.label().isTimeStep() ? 1 : 0;
            if (step.label().equals(Label.IN)) {
                asked.add(time);
            } else if (step.label().equals(Label.OUT)) {
                int number = expected.size();
                expected.add("Request " + number + ": " + Phrases.count(time - asked.get(number - 1), "unit"));
            }
        }

        var drawn = tooltips(Timeline.of(process, witness))
                .filter(text -> text.startsWith("Request"))
                .toList();

        assertTrue(drawn.size() > 1 && expected.containsAll(drawn), drawn.toString());
    }

    @Test
    void aRequestThatIsAnsweredRoundsLaterIsOpenAtTheFold() {
        var witness = new Witness("P", steps("in in"), steps("in 1 out"), Count.of(10), steps("1 out out"));

        assertEquals(
                List.of(
                        "Request 1: 1 unit",
                        "Request 2: 2 units",
                        "Request 3: 3 units",
                        "Request 11: 3 units",
                        "Request 12: 2 units"),
                tooltips(Timeline.of("P", witness))
                        .filter(text -> text.startsWith("Request"))
                        .toList());
    }

    @Test
    void responsesThatNobodyAskedForGetNoSpans() {
        var witness = new Witness("P", steps("out in 1"), List.of(), Count.ZERO, List.of());

        assertFalse(texts(Timeline.of("P", witness).picture()).contains("requests"));
    }

    @Test
    void repeatedStepsAreFoldedAndStillSelected() {
        var witness = new Witness("P", steps("go " + "in 1 out ".repeat(6) + "stop"), List.of(), Count.ZERO, List.of());

        var timeline = Timeline.of("P", witness);

        assertTrue(texts(timeline.picture()).contains("6 times, 1 unit each round"));
        assertEquals(20, timeline.stepCount());
        assertEquals(timeline.bounds(3), timeline.bounds(18));
        assertEquals(OptionalInt.of(20), timeline.stepAt(timeline.bounds(20).centre()));
    }

    @Test
    void tooltipsNumberTheStepsAfterAFoldAsTheListOfStepsDoes() {
        var written = new Witness("P", steps("go " + "in 1 out ".repeat(6) + "stop"), List.of(), Count.ZERO, List.of());
        var cyclic = new Witness("P", steps("go"), steps("in 1 out"), Count.of(6), steps("stop"));

        for (var witness : List.of(written, cyclic)) {
            assertEquals(
                    "20",
                    StepTable.of(witness).rows().get(witness.steps().size()).get(0));
            assertTrue(tooltips(Timeline.of("P", witness)).anyMatch(text -> text.startsWith("Step 20: stop")));
            assertTrue(tooltips(RunPicture.of("P", witness, Label.IN::equals, Label.OUT::equals, true))
                    .anyMatch("Step 20, at time 6: stop"::equals));
        }
    }

    @Test
    void everyStepIsFoundWhereItIsDrawn() {
        var timeline = Timeline.of("Buff", worstPath("Buff", 3, 100));

        for (int taken = 1; taken <= timeline.stepCount(); taken++) {
            assertEquals(
                    OptionalInt.of(taken),
                    timeline.stepAt(timeline.bounds(taken).centre()));
        }
        assertEquals(OptionalInt.of(0), timeline.stepAt(new Point(1, 1)));
    }

    @Test
    void aLongWaitIsOneBandUnderThePrefixThatTakesIt() {
        var one = List.of(BigInteger.ONE);
        var witness = model("Q = P / {work}; P = in.work<100>.out.P;")
                .analyze("Q", one, one)
                .worstPaths()
                .get(BigInteger.ONE);

        assertTrue(tooltips(Timeline.of("Q", witness)).anyMatch(text -> text.matches("Time 2–101: .* delays work")));
    }

    @Test
    void aDeadlockSaysWhoWaitsForWhat() {
        var model = model("P = A ||{a, b} B; A = go.a.b.A; B = b.a.B;");

        var timeline = Timeline.of(
                "P", model.verify(model.assertion("P deadlock free")).witness().orElseThrow());

        assertEquals(
                List.of("A waits for a", "B waits for b"),
                tooltips(timeline).filter(text -> text.contains("waits")).toList());
    }

    @Test
    void anObserverThatHasSucceededIsNeitherBusyNorInADeadlock() {
        var simulation = model("P = a.P; O = _omega;").simulate("P", "O");
        simulation.follow(List.of(Label.OMEGA));

        var texts = texts(Timeline.of("P", simulation.run()).figure());

        assertTrue(texts.contains("omega"));
        assertFalse(texts.stream().anyMatch(text -> text.matches("deadlock|waits.*|busy.*")), texts.toString());
    }

    @Test
    void aDeadlockThatAResultReportsIsDrawnEvenAfterOmega() {
        var model = model("P = A ||{a, b} B; A = omega.a; B = b;");
        var witness = model.verify(model.assertion("P deadlock free")).witness().orElseThrow();

        assertEquals(
                List.of("A waits for a", "B waits for b"),
                tooltips(Timeline.of("P", witness))
                        .filter(text -> text.contains("waits"))
                        .toList());
    }

    @Test
    void nobodyStarvesInABadCycle() {
        var model = model("""
                P = (Server ||{job} (Slow ||| Spare)) / {job};
                Server = in.job.out.Server; Slow = job.Slow; Spare = job.Spare;
                """);
        var witness = model.analyze("P", List.of(), List.of())
                .badCycle()
                .orElseThrow()
                .witness();
        var bare = new Witness(
                "P", witness.prefix(), witness.cycle(), Count.INFINITE, List.of(), witness.initialComponents());

        assertTrue(tooltips(Timeline.of("P", bare)).anyMatch(text -> text.contains("never gets to job")));
        assertFalse(tooltips(Timeline.of("P", witness)).anyMatch(text -> text.contains("never gets to")));
    }

    @Test
    void starvationSaysWhoIsOvertaken() {
        var model = model("""
                P = ((Writer ||| Reader) ||{get, put} Var) / {get, put};
                Writer = ask.put.done.Writer; Reader = get.Reader; Var = get.Var + put.Var;
                """);
        var latency = (Evidence.Latency)
                model.verify(model.assertion("P answers ask with done")).evidence();

        var timeline =
                Timeline.of("P", latency.slowestRun(), latency.requests()::contains, latency.responses()::contains);

        assertTrue(tooltips(timeline)
                .toList()
                .containsAll(List.of("Writer never gets to put", "Request 1: never answered")));
    }

    @Test
    void noTextsOverlapOrLeaveThePageWithFewLanesOrMany() {
        var simulation = Fase.load(BUFFERS).withConstants(Map.of("N", 62L)).simulate("Pipe");
        var random = new Random(1);
        for (int step = 0; step < 200; step++) {
            simulation.take(random.nextInt(simulation.possibleSteps().size()));
        }

        for (var witness : List.of(worstPath("Pipe", 3, 10), worstPath("Buff", 2, 1_000_000), simulation.run())) {
            var figure = Timeline.of("A run", witness).figure();
            var texts = textShapes(figure.shapes()).toList();
            for (var text : texts) {
                var box = text.bounds().grown(-1);
                assertTrue(box.x() > 0 && box.right() < figure.width() && box.bottom() < figure.height(), text.text());
                assertEquals(
                        List.of(text),
                        texts.stream()
                                .filter(other -> other.bounds().intersects(box))
                                .toList());
            }
            assertTrue(figure.height() < 1000);
        }
    }

    @Test
    void aRunWithoutStepsStillHasItsLanes() {
        var run = Fase.load(BUFFERS).simulate("Buff").run();

        assertTrue(texts(Timeline.of("Buff", run).figure()).contains("Control"));
    }

    static List<Step> steps(String labels) {
        return Stream.of(labels.split(" "))
                .map(name -> new Step(
                        name.equals("1") ? Label.FULL_TIME_STEP : Label.visible(name), "after " + name, List.of()))
                .toList();
    }

    static Model model(String text) {
        var file = Path.of("unsaved.pafas").toAbsolutePath();
        return Fase.load(file, Map.of(file, text), Limits.DEFAULT, Monitor.NONE);
    }

    static Witness worstPath(String process, long size, long requests) {
        var asked = List.of(BigInteger.valueOf(requests));
        return Fase.load(BUFFERS)
                .withConstants(Map.of("N", size))
                .analyze(process, asked, asked)
                .worstPaths()
                .get(asked.get(0));
    }

    static Stream<String> tooltips(RunPicture timeline) {
        return timeline.picture().shapes().stream()
                .filter(Shape.Group.class::isInstance)
                .map(shape -> ((Shape.Group) shape).tooltip());
    }

    static List<String> texts(Picture picture) {
        return textShapes(picture.shapes()).map(Shape.Text::text).toList();
    }

    static Stream<Shape.Text> textShapes(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape instanceof Shape.Group group ? group.shapes().stream() : Stream.of(shape))
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast);
    }
}
