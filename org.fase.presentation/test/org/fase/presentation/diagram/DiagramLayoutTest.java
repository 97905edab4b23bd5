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
import org.fase.analysis.runtime.RunContext;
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
    static Stream<Arguments> examples() throws IOException {
        try (var files = Files.list(Samples.BUFFERS.getParent())) {
            return files.filter(file -> file.toString().endsWith(".pafas")).sorted().toList().stream()
                    .flatMap(file -> SourceFiles.open(file, Map.of(), CONTEXT).ownProcesses(true).stream()
                            .map(process -> Arguments.of(file, process)));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingOverlapsInTheExamples(Path file, String process) {
        var graph = Fase.load(file).graphs().whole(process, Optional.empty(), GraphKind.RTS, false);
        assertClean(Diagram.of(graph, CONTEXT), Flow.RIGHT);
    }

    @ParameterizedTest
    @CsvSource({
        "Fifo, 1, RTS, false, RIGHT",
        "Fifo, 1, RTS, false, DOWN",
        "Pipe, 1, RTS, false, RIGHT",
        "Pipe, 1, REDUCED, true, RIGHT",
        "Pipe, 1, REDUCED, true, DOWN",
        "Pipe, 7, RTS, false, RIGHT",
        "Pipe, 7, RTS, false, DOWN"
    })
    void nothingOverlapsInTheBuffers(String process, long n, GraphKind kind, boolean minimized, Flow flow) {
        assertClean(Samples.buffer(process, n, kind, minimized), flow);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = nil;",
                "P = _tau.P;",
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
                DiagramLayout.of(Samples.buffer(process, 1, kind, minimized).model(), CONTEXT);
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

    @Test
    void theSameGraphGivesTheSameFile() {
        var diagram = Samples.buffer("Fifo", 1, GraphKind.RTS, false);
        assertEquals(
                Svg.text(Drawing.figure(DiagramLayout.of(diagram.model(), CONTEXT))),
                Svg.text(Drawing.figure(DiagramLayout.of(diagram.model(), CONTEXT))));
    }

    @Test
    void findsWhatIsUnderThePointer() {
        var layout = DiagramLayout.of(Samples.of("P = in.out.P;").model(), CONTEXT);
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
        assertThrows(
                CancellationException.class, () -> DiagramLayout.of(model, new RunContext(Limits.DEFAULT, monitor)));
    }

    private static void assertClean(Diagram diagram, Flow flow) {
        var layout = DiagramLayout.of(diagram.model(), flow, CONTEXT);
        assertEquals(List.of(), Faults.of(layout));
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
