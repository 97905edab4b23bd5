package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.ui.marks.RunMarks;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Algorithms in the views, which never show their translation. */
class AlgorithmRunsTest {
    private static final String RACE = """
            algorithm Race {
              shared x : 0..2;
              process P(i : 0..1) {
                x := x + 1;
                done(i);
                if (x > 2) { overflow(i); }
              }
            }
            count finished = done(*);
            assert "no update is lost": Race always finished < 2 || x == 2;
            """;

    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    private IEditorPart editor;

    @Test
    void steppingMarksWhereEveryProcessStandsUntilAnEdit() throws Exception {
        open(RACE);
        run("verify");
        assertTrue(Driver.verdicts().get(0).startsWith("no update is lost: fails"));
        Driver.assertSays("claim Race always finished < 2 || x == 2");
        Widgets.click(Driver.stepList(), 0, SWT.Selection);
        assertEquals(List.of("P(0), P(1) @ x := x + 1;"), Driver.marked(editor, RunMarks.PLACE));

        Widgets.click(Driver.stepList(), Driver.stepLabels().indexOf("P(0): x := 1"), SWT.Selection);
        assertEquals(List.of("x := x + 1;"), Driver.marked(editor, RunMarks.STEP));
        assertTrue(Driver.marked(editor, RunMarks.PLACE).stream()
                .anyMatch(place -> place.matches("P\\(0\\).* @ done\\(i\\);?")));
        var state = Driver.plain(Widgets.all(Driver.steps(), StyledText.class).get(1));
        assertTrue(state.startsWith("P(0): line 5") && state.endsWith("x = 1"), state);

        Driver.document(editor).replace(0, 0, "\n");
        Wait.until("no marks", () -> Driver.marked(editor, RunMarks.PLACE).isEmpty());
    }

    @Test
    void theSimulatorOffersStatementsAndNamesTheProcessesThatAreDue() throws Exception {
        open(RACE);
        Driver.pointAt(editor, "done(i)");
        run("simulate", dialog -> assertEquals("Race", Widgets.valueOf(dialog, "Process:")));
        var possible = Driver.tableWith(Driver.simulator(), "leads to");
        assertEquals(Set.of("P(0) reads x = 0", "P(1) reads x = 0", "1"), Set.copyOf(Widgets.column(possible, 0)));
        Widgets.click(possible, Widgets.column(possible, 0).indexOf("1"), SWT.DefaultSelection);
        Driver.settle();
        assertEquals(
                "Time 1, after 1 step. Urgent: P(0), P(1). Time cannot pass.",
                Widgets.all(Driver.simulator(), StyledText.class).get(0).getLine(0));
        assertEquals(List.of("P(0), P(1) @ x := x + 1;"), Driver.marked(editor, RunMarks.PLACE));
    }

    @Test
    void theSimulatorsRunSurvivesALineAddedAboveTheAlgorithm() throws Exception {
        open(RACE);
        run("verify");
        var steps = Driver.stepLabels();
        Driver.press(Driver.steps(), "Load in Simulator");
        TestProject.page().hideView(TestProject.page().findView(SimulatorView.ID));
        Driver.document(editor).replace(0, 0, "// A comment.\n");
        TestProject.page().showView(SimulatorView.ID);
        Driver.settle();
        assertEquals("A run of Race in model.pafas", Driver.runTitle());
        assertEquals(steps, Driver.stepLabels());
    }

    @Test
    void aStatementThatNoRunReachesIsDimmed() throws Exception {
        open(RACE);
        run("verify");
        var text = editor.getAdapter(ITextViewer.class).getTextWidget();
        IntPredicate isDimmed = offset -> text.getStyleRangeAtOffset(offset) != null
                && Colors.dimmed(text).equals(text.getStyleRangeAtOffset(offset).foreground);
        Wait.until("the dimming", () -> isDimmed.test(RACE.indexOf("overflow")));
        assertFalse(isDimmed.test(RACE.indexOf("done(i)")));
    }

    @Test
    void theRunToAnErrorEndsAtTheStatementThatFails() throws Exception {
        open("""
                algorithm Count {
                  shared x : 0..1;
                  process P {
                    loop {
                      tick;
                      x := x + 1;
                    }
                  }
                }
                assert Count deadlock free;
                """);
        run("verify");
        assertEquals(List.of("Count deadlock free: stopped by an error"), Driver.verdicts());
        assertEquals(
                List.of("start", "tick", "P reads x = 0", "P: x := 1", "tick", "P reads x = 1"), Driver.stepLabels());
        assertEquals(List.of("x := x + 1;"), Driver.marked(editor, RunMarks.STEP));
        Driver.press(Driver.steps(), "Previous Step");
        assertEquals(List.of("P @ x := x + 1;"), Driver.marked(editor, RunMarks.PLACE));
    }

    @Test
    void aBottleneckLeadsToItsStatement() throws Exception {
        open(
                "algorithm Server {\n  shared busy : bool;\n  process P {\n    loop {\n      _in;\n      busy := true;\n      _out;\n    }\n  }\n}");
        Driver.pointAt(editor, "busy :=");
        run("analyze");
        Driver.assertSays("Server: rp(n) = n");
        Driver.follow("bottlenecks");
        Widgets.click(Driver.tableWith(Driver.results(), "place"), 0, SWT.DefaultSelection);
        assertTrue(
                ((ITextSelection) ((ITextEditor) editor).getSelectionProvider().getSelection())
                        .getText()
                        .startsWith("busy := true"));
    }

    @Test
    void theOutlineListsMembersAndNamesAndTakesTheAlgorithmOfAMember() throws Exception {
        open(RACE);
        TestProject.page().showView(IPageLayout.ID_OUTLINE);
        var outline = Widgets.tableStarting("Race");
        assertEquals(
                List.of("Race", "    x : 0..2", "    P(i)", "finished", "no update is lost"),
                Widgets.column(outline, 0));
        Widgets.click(outline, 2, SWT.Selection);
        Dialogs.answering(
                () -> {
                    Widgets.chooseFromMenu(outline, "FASE", "Run Timed Test...");
                    Driver.settle();
                },
                dialog -> assertTrue(
                        Widgets.all(dialog, Table.class).get(0).getItem(0).getChecked()));
    }

    private void open(String text) throws CoreException {
        editor = project.open(project.write("model.pafas", text));
    }
}
