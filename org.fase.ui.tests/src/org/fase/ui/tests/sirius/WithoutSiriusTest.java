package org.fase.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.fase.analysis.result.GraphKind;
import org.fase.diagram.ui.ShowDiagramHandler;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Renderers;
import org.fase.diagram.ui.view.DiagramView;
import org.fase.sirius.SiriusRenderer;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** FASE's Sirius feature is installed, but Sirius is not. */
class WithoutSiriusTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @BeforeEach
    void requireAbsence() {
        assumeTrue(Platform.getBundle("org.eclipse.sirius") == null, "Sirius is installed");
    }

    @Test
    void theRendererLoadsAndStandsBack() {
        var renderers = Platform.getExtensionRegistry().getConfigurationElementsFor("org.fase.diagram.ui.renderers");
        assertTrue(Arrays.stream(renderers)
                .anyMatch(renderer -> SiriusRenderer.class.getName().equals(renderer.getAttribute("class"))));
        assertFalse(new SiriusRenderer().isAvailable());
        assertEquals(Optional.empty(), Renderers.installed());
    }

    @Test
    void showDiagramUsesTheBuiltInViewAndCreatesNoFiles() throws Exception {
        var file =
                project.write("cell.pafas", "Cell = in.out.Cell;").getLocation().toPath();
        ShowDiagramHandler.show(new DiagramRequest(file, "Cell", Map.of(), GraphKind.RTS, false));
        var view = (DiagramView) Wait.value("the view", () -> TestProject.page().findView(DiagramView.ID));
        Wait.until("the diagram", () -> !view.isBusy() && view.status().contains("4 states"));
        assertFalse(file.resolveSibling("diagrams").toFile().exists());
        TestProject.page().hideView(view);
    }
}
