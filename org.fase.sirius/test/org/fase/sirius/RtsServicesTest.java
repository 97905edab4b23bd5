package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fase.analysis.Fase;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.picture.Ink;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtsServicesTest {
    private final RtsServices services = new RtsServices();
    private TransitionSystem retry;

    @BeforeEach
    void drawCatastrophicProcess(@TempDir Path folder) throws Exception {
        var file = Files.writeString(folder.resolve("retry.pafas"), "Retry = in.Try; Try = tau.Try + out.Retry;");
        var graph = Fase.load(file).graphs().whole("Retry", Optional.empty(), GraphKind.RTS, false);
        retry = Diagram.of(graph, Limits.DEFAULT, Monitor.NONE).model();
    }

    @Test
    void eachTransitionHasOneMapping() {
        var sizes = Stream.of(
                        services.actions(retry),
                        services.taus(retry),
                        services.fullSteps(retry),
                        services.conditionalSteps(retry))
                .map(List::size);
        assertEquals(List.of(4, 2, 2, 1), sizes.toList());
    }

    @Test
    void theCycleIsHeavierThanThePathToIt() {
        var path =
                services.actions(retry).stream().filter(services::isHighlighted).toList();
        assertEquals(
                List.of("in 2"),
                path.stream()
                        .map(step -> step.getAction() + " " + services.lineWidth(step))
                        .toList());
        var cycle = services.fullSteps(retry).stream()
                .filter(services::isOnCycle)
                .findFirst()
                .orElseThrow();
        assertEquals("3", services.lineWidth(cycle));
        assertTrue(services.isCatastrophic(cycle));
        assertFalse(services.isBad(cycle));
    }

    @ParameterizedTest
    @CsvSource({"CATASTROPHIC, PATH, PALE_RED", "CATASTROPHIC, CYCLE, RED", "BAD, PATH, PALE_BLUE", "BAD, CYCLE, BLUE"})
    void highlightedStatesHaveTheFillOfTheBuiltInView(CycleKind cycle, Highlight part, Ink fill) throws Exception {
        retry.setCycleKind(cycle);
        var state = retry.getInitial();
        state.setHighlight(part);
        for (int hidden = 0; hidden < 2; hidden++) {
            state.setHiddenTransitions(hidden);
            var image = Files.readString(inBundle(services.highlightedImage(state)));
            assertTrue(image.contains("fill=\"#%06X\"".formatted(fill.rgb(false))), image);
            assertEquals(hidden > 0 && part == Highlight.PATH, image.contains("dasharray"));
        }
    }

    @Test
    void theImagesThatTheViewpointNamesExist() throws Exception {
        var images = Pattern.compile("/org.fase.sirius/[^\"]*")
                .matcher(OdesignExpressionsTest.odesign())
                .results();
        assertEquals(
                List.of(true, true),
                images.map(image -> Files.exists(inBundle(image.group()))).toList());
    }

    private static Path inBundle(String workspacePath) {
        return Path.of(".." + workspacePath);
    }
}
