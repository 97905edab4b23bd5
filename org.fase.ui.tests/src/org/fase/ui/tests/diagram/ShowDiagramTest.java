package org.fase.ui.tests.diagram;

import static org.fase.ui.tests.diagram.DiagramDriver.assertStatus;
import static org.fase.ui.tests.diagram.DiagramDriver.canvas;
import static org.fase.ui.tests.diagram.DiagramDriver.choose;
import static org.fase.ui.tests.diagram.DiagramDriver.followLink;
import static org.fase.ui.tests.diagram.DiagramDriver.model;
import static org.fase.ui.tests.diagram.DiagramDriver.scene;
import static org.fase.ui.tests.diagram.DiagramDriver.selectedState;
import static org.fase.ui.tests.diagram.DiagramDriver.settle;
import static org.fase.ui.tests.diagram.DiagramDriver.show;
import static org.fase.ui.tests.diagram.DiagramDriver.view;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.fase.analysis.Fase;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.diagram.ui.ShowDiagramHandler;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Renderers;
import org.fase.diagram.ui.view.WitnessFollower;
import org.fase.sirius.DiagramFiles;
import org.fase.ui.tests.analysis.Driver;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The ways in which a diagram gets into the view. */
class ShowDiagramTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Order(3)
    @RegisterExtension
    final DiagramDriver diagram = new DiagramDriver();

    @Test
    void withoutSiriusTheCommandUsesTheBuiltInView() throws Exception {
        Renderers.preferences()
                .setValue(Renderers.ALWAYS_BUILT_IN, Renderers.installed().isPresent());
        Driver.pointAt(project.open(project.example("buffers.pafas")), "Pipe =");
        Dialogs.answering(DiagramDriver::command, dialog -> {
            assertEquals("Pipe", Widgets.valueOf(dialog, "Process:"));
            Widgets.enter(dialog, "N:", "1");
            Widgets.enter(dialog, "Graph:", "Reduced RTS");
            Widgets.button(dialog, "Minimize by strong bisimulation").setSelection(true);
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        assertStatus("Pipe (N = 1): reduced RTS, minimized. 20 states, 42 transitions.");
        assertEquals(CycleKind.BAD, model().getCycleKind());
    }

    @Test
    void aSavedFileOpensAsItWasSaved() throws Exception {
        var saved = project.get().getFile("retry.rts");
        Fase.load(project.write("retry.pafas", "Retry = in.Try; Try = tau.Try + out.Retry;")
                        .getLocation()
                        .toPath())
                .export("Retry", GraphKind.REDUCED, false, saved.getLocation().toPath());
        saved.refreshLocal(IResource.DEPTH_ZERO, null);
        project.open(saved);
        settle();
        assertStatus("Retry: reduced RTS, with all urgency marks. 4 states, 8 transitions.");
        assertEquals(CycleKind.CATASTROPHIC, model().getCycleKind());

        TestProject.page().hideView(view());
        show(saved, "Retry", Map.of());
        assertStatus("Retry: reduced RTS, with all urgency marks. 4 states, 8 transitions.");
    }

    @Test
    void aSavedExcerptIsDrawnAsItIsAndExpandsFromItsSource() throws Exception {
        var source = project.example("buffers.pafas").getLocation().toPath();
        var excerpt = new DiagramRequest(source, "Pipe", Map.of("N", 5L), GraphKind.RTS, false)
                .load(Monitor.NONE)
                .model();
        var files = DiagramFiles.choose(source, excerpt, aird -> false);
        files.rts().write(files.content());

        project.open(files.rts().file());
        settle();
        assertTrue(view().status().contains("Showing 10 of 2,192 states"), view().status());
        assertEquals(CycleKind.BAD, model().getCycleKind());

        followLink("Show more");
        assertEquals(40, model().getStates().size());
    }

    @Test
    void theRunOfAnInfiniteProcessIsDrawnAndFollowed() throws Exception {
        var file = project.write("count.pafas", "P = C(0); C(i) = up.C(i + 1);")
                .getLocation()
                .toPath();
        var subject = new Subject(file, Fase.load(file), "P", Optional.empty(), Map.of());
        var up = Label.visible("up");
        var simulation = subject.simulate(Monitor.NONE);
        var steps = new ArrayList<Step>();
        for (int count = 0; count < 12; count++) {
            steps.add(simulation.possibleSteps().stream()
                    .filter(step -> step.label().equals(up))
                    .findFirst()
                    .orElseThrow());
            simulation.take(simulation.possibleSteps().indexOf(steps.get(count)));
        }

        new WitnessFollower().show(subject, new Witness("P", steps, List.of(), Count.ZERO, List.of()), 12, true);
        settle();

        assertTrue(view().status().contains("Showing 13 states; only the run's surroundings"), view().status());
        assertEquals(steps.get(11).term(), selectedState().getTerm());
        var first = scene();
        choose("Draw Again");
        assertTrue(scene() != first && view().status().contains("Showing 13 states"), view().status());
    }

    @Test
    void aHugeGraphIsDrawnNearItsInitialStateAndGrows() throws Exception {
        show(project.example("buffers.pafas"), "Pipe", Map.of("N", 62L));
        assertTrue(view().status().contains("Showing 31 states near the initial one"), view().status());

        followLink("Show more");
        assertEquals(61, model().getStates().size());
        choose("Draw Again");
        assertEquals(31, model().getStates().size());
    }

    @Test
    void aBrokenFileIsExplained() throws Exception {
        project.open(project.write("broken.rts", "<?xml version=\"1.0\"?>"));
        settle();
        Driver.assertSays("broken.rts");
        assertTrue(canvas().scene().isEmpty());
    }

    @Test
    void anEditMarksTheDiagramUntilItIsDrawnAgain() throws Exception {
        var file = project.write("p.pafas", "P = in.out.P;");
        var editor = project.open(file);
        show(file, "P", Map.of());
        Driver.document(editor).set("P = _in._out.P;");
        Wait.until("the mark", () -> view().status().contains("The source has changed"));
        followLink("Draw again");
        assertStatus("P: RTS, with all urgency marks. 2 states, 4 transitions.");
    }

    @Test
    void cancellingKeepsTheLastDiagramAndBlocksNothing() throws Exception {
        var file = project.example("buffers.pafas");
        show(file, "Cell", Map.of());
        ShowDiagramHandler.show(new DiagramRequest(
                file.getLocation().toPath(), "Pipe", Optional.empty(), Map.of("N", 13L), GraphKind.RTS, false, true));
        Wait.until("the link", () -> view().status().contains("Cancel"));
        followLink("Cancel");
        assertStatus("Cell: RTS, with all urgency marks. 4 states, 8 transitions.");
        choose("Minimized");
        assertStatus("Cell: RTS, minimized. 4 states, 8 transitions.");
    }

    @Test
    void theWitnessOfATimedTestIsDrawnWithItsObserver() throws Exception {
        project.open(project.write("test.pafas", "Cell = in.out.Cell;\nUser = _in._out._out._omega;"));
        Driver.run("test", dialog -> Widgets.enter(dialog, "Observer:", "User"));
        Driver.follow("worst run");
        Driver.press(Driver.steps(), "Show in Diagram");
        settle();
        assertEquals("Cell || User", model().getProcess());
        assertEquals(CycleKind.NONE, model().getCycleKind());

        Widgets.click(Driver.stepList(), 1, SWT.Selection);
        settle();
        assertEquals("out.Cell || _out._out._omega.nil", selectedState().getTerm());
        assertTrue(view().details().endsWith("Cell: out.Cell   |   User: _out._out._omega.nil"), view().details());
    }

    @Test
    void aWitnessOpensOnRequestAndIsThenFollowedWithoutMovingTheStates() throws Exception {
        var file = project.example("buffers.pafas").getLocation().toPath();
        var overrides = Map.of("N", 1L);
        var analysed = Fase.load(file).withConstants(overrides);
        var subject = new Subject(file, analysed, "Fifo", Optional.empty(), overrides);
        var two = List.of(BigInteger.TWO);
        var witness = analysed.analyze("Fifo", two, two).worstPaths().get(BigInteger.TWO);
        var follower = new WitnessFollower();

        follower.show(subject, witness, 1, false);
        assertNull(view());
        follower.show(subject, witness, 0, true);
        settle();
        assertEquals(model().getInitial(), selectedState());
        var place = scene().layout().box(selectedState());

        follower.show(subject, witness, 2, false);
        settle();
        assertEquals(witness.steps().get(1).term(), selectedState().getTerm());
        assertEquals(place, scene().layout().box(model().getInitial()));

        follower.show(new Subject(file, analysed, "Cell", Optional.empty(), overrides), witness, 0, false);
        settle();
        assertEquals(witness.steps().get(1).term(), selectedState().getTerm());
    }
}
