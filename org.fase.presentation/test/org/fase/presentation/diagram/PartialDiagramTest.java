package org.fase.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.graph.io.RtsResourceFactory;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Diagrams of graphs that are explored only as far as they are drawn. */
class PartialDiagramTest {
    @TempDir
    Path folder;

    @Test
    void onlyASmallGraphIsExploredUnasked() {
        assertTrue(pipe(62).graphs()
                .wholeIfQuick("Pipe", Optional.empty(), GraphKind.RTS)
                .isEmpty());
        assertEquals(
                272,
                pipe(3).graphs()
                        .wholeIfQuick("Pipe", Optional.empty(), GraphKind.RTS)
                        .orElseThrow()
                        .explored());
    }

    @ParameterizedTest
    @EnumSource(GraphKind.class)
    void expandingEndsWithTheWholeGraph(GraphKind kind) {
        var diagram = near(pipe(1), "Pipe", kind);
        for (int round = 0; round < 3; round++) {
            diagram = diagram.expanded(Monitor.NONE);
        }

        assertEquals(moves(Samples.buffer("Pipe", 1, kind, false).model()), moves(diagram.model()));
    }

    @Test
    void aHugeGraphOpensAsDeepAsOneClicksAndItsStatesKeepTheirNumbers() {
        var first = near(pipe(62), "Pipe", GraphKind.RTS);
        var before = terms(first.model());

        var deep = clickedDeep(first, 20).model();

        assertEquals(31, before.size());
        assertTrue(deep.getStates().size() > 50);
        assertEquals(before, terms(deep).subList(0, 31));
        assertEquals(before, terms(first.model()));
        assertTrue(deep.getStates().stream().allMatch(state -> state.getHiddenTransitions() >= 0));
        assertTrue(Notation.size(deep).contains("near the initial one"));
    }

    @Test
    void aSavedExcerptIsFoundAgainAndGoesOn() throws IOException {
        var diagram = clickedDeep(near(pipe(62), "Pipe", GraphKind.REDUCED), 8);
        var file = folder.resolve("pipe.rts");
        var resource = new RtsResourceFactory().createResource(URI.createFileURI(file.toString()));
        resource.getContents().add(diagram.model());
        resource.save(null);

        var saved = SavedExcerpt.read(file, Limits.DEFAULT, Monitor.NONE).orElseThrow();
        var start = pipe(62).graphs().start("Pipe", Optional.empty(), GraphKind.REDUCED);
        var resumed = Diagram.near(start, saved, Monitor.NONE);

        assertTrue(saved.isOfPartialGraph());
        assertEquals(terms(diagram.model()), terms(resumed.model()));
        assertEquals(
                terms(clickedDeep(diagram, 2).model()),
                terms(clickedDeep(resumed, 2).model()));
    }

    @Test
    void anInfiniteProcessIsDrawnButHasNoReducedGraphUnlessItResponds() throws IOException {
        var model = Fase.load(Files.writeString(folder.resolve("up.pafas"), "P = C(0); C(i) = up.C(i + 1);"));

        assertEquals("C(30)", terms(near(model, "P", GraphKind.UNTIMED).model()).get(30));
        assertThrows(NotAResponseProcessException.class, () -> near(model, "P", GraphKind.REDUCED));
    }

    @Test
    void theValuesOfAnAlgorithmAreFoundAsTheDiagramGrows() throws IOException {
        var file = Files.writeString(folder.resolve("count.pafas"), """
                algorithm A { shared x : 0..1000000; process P { loop { x := x + 1; } } }
                algorithm B { shared x : 0..1000000; process P { while (x < 60) { x := x + 1; } } }
                """);
        var diagram = near(Fase.load(file), "A", GraphKind.UNTIMED);
        for (int round = 0; round < 3; round++) {
            diagram = diagram.expanded(Monitor.NONE);
        }
        var model = Fase.load(file);
        var run = model.verify(model.assertion("A always x < 5")).witness().orElseThrow();
        var around = Fase.load(file).graphs().around("A", Optional.empty(), run);

        assertEquals("60", diagram.components().get(120).get(1).term());
        assertTrue(around.explored() > 2000);
        assertEquals(
                182,
                Fase.load(file)
                        .graphs()
                        .whole("B", Optional.empty(), GraphKind.UNTIMED, false)
                        .explored());
        assertEquals(
                182,
                Fase.load(file)
                        .graphs()
                        .wholeIfQuick("B", Optional.empty(), GraphKind.UNTIMED)
                        .orElseThrow()
                        .explored());
    }

    private static Model pipe(long size) {
        return Fase.load(Samples.BUFFERS).withConstants(Map.of("N", size));
    }

    private static Diagram near(Model model, String process, GraphKind kind) {
        return Diagram.near(model.graphs().start(process, Optional.empty(), kind), Monitor.NONE);
    }

    /** Opens the newest state, so many times. */
    private static Diagram clickedDeep(Diagram start, int clicks) {
        var diagram = start;
        for (int click = 0; click < clicks; click++) {
            diagram = diagram.expanded(diagram.graph().explored() - 1, Monitor.NONE);
        }
        return diagram;
    }

    private static List<String> terms(TransitionSystem system) {
        return system.getStates().stream().map(State::getTerm).toList();
    }

    private static Set<List<String>> moves(TransitionSystem system) {
        return system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .map(move -> List.of(
                        move.getSource().getTerm(),
                        Notation.label(move),
                        move.getTarget().getTerm()))
                .collect(Collectors.toSet());
    }
}
