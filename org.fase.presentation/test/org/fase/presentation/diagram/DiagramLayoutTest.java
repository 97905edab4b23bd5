package org.fase.presentation.diagram;

import static org.fase.presentation.diagram.Samples.CONTEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fase.analysis.Fase;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.source.SourceFiles;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramLayoutTest {
    /** The decoder counts processor cycles, so its RTS is too large to build. */
    static Stream<Arguments> examples() throws IOException {
        try (var files = Files.list(Samples.BUFFERS.getParent())) {
            return files
                    .filter(file -> file.toString().endsWith(".pafas") && !file.endsWith("decoder.pafas"))
                    .sorted()
                    .toList()
                    .stream()
                    .flatMap(file -> SourceFiles.open(file, Map.of(), CONTEXT).ownProcesses(true).stream()
                            .map(process -> Arguments.of(file, process)));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingOverlapsInTheExamples(Path file, String process) {
        var graph = Fase.load(file).graphs().whole(process, Optional.empty(), GraphKind.RTS, false);
        assertClean(Diagram.of(graph, Limits.DEFAULT, Monitor.NONE), Flow.RIGHT);
    }

    @ParameterizedTest
    @CsvSource({
        "Fifo, 1, RTS, false, RIGHT",
        "Fifo, 1, RTS, false, DOWN",
        "Pipe, 1, RTS, false, RIGHT",
        "Pipe, 1, REDUCED, true, RIGHT",
        "Pipe, 1, REDUCED, true, DOWN",
        "Pipe, 3, RTS, false, RIGHT",
        "Pipe, 3, RTS, false, DOWN"
    })
    void nothingOverlapsInTheBuffers(String process, long n, GraphKind kind, boolean minimized, Flow flow) {
        assertClean(Samples.buffer(process, n, kind, minimized), flow);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = nil;",
                "P = _tau.P;",
                "P = {a, b, c} |> work<2>.P;",
                "P = first.P + second.P + third.P + tau.P + fifth.P;",
                "P = _a.Q + _b.Q + _c.Q + _tau.Q; Q = _tau.P;",
                "P = sum(i : 1..9) a_rather_long_name(i).nil;"
            })
    void nothingOverlapsInOddShapes(String text) {
        assertClean(Samples.of(text), Flow.RIGHT);
        assertClean(Samples.of(text), Flow.DOWN);
    }

    @ParameterizedTest
    @CsvSource({"Fifo, RTS, false", "Pipe, REDUCED, true"})
    void eachLabelIsNearestToItsOwnLine(String process, GraphKind kind, boolean minimized) {
        var layout =
                DiagramLayout.of(Samples.buffer(process, 1, kind, minimized).model(), Page.LANDSCAPE, Monitor.NONE);
        var transitions = Samples.transitions(layout.system());
        for (var transition : transitions) {
            var middle = layout.route(transition).label().centre();
            var nearest = Collections.min(
                    transitions,
                    Comparator.comparingDouble(other ->
                            Polyline.through(layout.route(other).bendPoints()).distanceTo(middle)));
            assertEquals(Notation.describe(transition), Notation.describe(nearest));
        }
    }

    @ParameterizedTest
    @CsvSource({"7, 1.8", "40, 1.8", "41, 0.6", "150, 1"})
    void aLongCycleTakesTheShapeOfThePage(int length, double aspect) {
        var diagram = Samples.of("P = in.W(" + length + "); W(k) = if (k == 0) out.P else _tau.W(k - 1);");

        var layout = DiagramLayout.of(diagram.runOnly().model(), new Page(Flow.RIGHT, aspect), Monitor.NONE);

        assertEquals(List.of(), Faults.of(layout));
        assertEquals(0, Math.log(layout.width() / layout.height() / aspect), 0.8);
    }

    @ParameterizedTest
    @CsvSource({"Pipe, 4, 3", "Pipe, 5, 9", "Buff, 3, 2", "Buff, 3, 12", "Buff, 4, 30"})
    void nothingOverlapsInARunThatComesBackToItsStates(String process, long size, long requests) {
        var diagram = Samples.buffer(process, size, GraphKind.RTS, false)
                .withWitness(Samples.worstPath(process, size, requests), Monitor.NONE);

        for (double aspect : new double[] {0.7, 1.8}) {
            var page = new Page(Flow.RIGHT, aspect);
            assertEquals(List.of(), Faults.of(DiagramLayout.of(diagram.runOnly().model(), page, Monitor.NONE)));
        }
    }

    @Test
    void theSameGraphGivesTheSameFile() {
        var diagram = Samples.buffer("Fifo", 1, GraphKind.RTS, false);
        assertEquals(
                Svg.text(Drawing.figure(DiagramLayout.of(diagram.model(), Page.LANDSCAPE, Monitor.NONE))),
                Svg.text(Drawing.figure(DiagramLayout.of(diagram.model(), Page.LANDSCAPE, Monitor.NONE))));
    }

    @Test
    void findsWhatIsUnderThePointer() {
        var layout = DiagramLayout.of(Samples.of("P = in.out.P;").model(), Page.LANDSCAPE, Monitor.NONE);
        for (var state : layout.system().getStates()) {
            assertEquals(Optional.of(state), layout.elementAt(layout.box(state).centre()));
        }
        for (var transition : Samples.transitions(layout.system())) {
            assertEquals(
                    Optional.of(transition),
                    layout.elementAt(layout.route(transition).label().centre()));
        }
        assertEquals(Optional.empty(), layout.elementAt(new Point(0, 0)));
    }

    @Test
    void canBeCancelledOnceElkRuns() {
        var model = Samples.buffer("Pipe", 2, GraphKind.RTS, false).model();
        var monitor = new Monitor() {
            private boolean started;

            @Override
            public void progress(String activity, long done, String unit) {
                started = true;
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };
        assertThrows(CancellationException.class, () -> DiagramLayout.of(model, Page.LANDSCAPE, monitor));
    }

    private static void assertClean(Diagram diagram, Flow flow) {
        var layout = DiagramLayout.of(diagram.model(), new Page(flow, 1.5), Monitor.NONE);
        assertEquals(List.of(), Faults.of(layout));
        if (RunRows.of(layout.system(), 1.5).isPresent()) {
            return;
        }
        var initial = layout.system().getInitial();
        for (var state : layout.system().getStates()) {
            assertTrue(
                    state == initial
                            || flow.turn(layout.box(initial)).right()
                                    < flow.turn(layout.box(state)).x(),
                    "state " + state.getNumber() + " does not come after the initial one");
        }
    }
}
