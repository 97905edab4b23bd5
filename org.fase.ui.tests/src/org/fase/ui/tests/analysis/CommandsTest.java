package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.assertSays;
import static org.fase.ui.tests.analysis.Driver.csv;
import static org.fase.ui.tests.analysis.Driver.run;
import static org.fase.ui.tests.support.Widgets.enter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;
import org.fase.analysis.ui.picture.PictureCanvas;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandsTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void theEditorsContextMenuAnalysesPipe() throws Exception {
        var editor = buffers("Pipe =");
        Widgets.chooseFromMenu(editor.getAdapter(Control.class), "FASE", "Analyze Performance");
        Driver.settle();
        assertEquals("Pipe: rp(n) = 2n + 4", Driver.verdictText().getLine(0));
        assertSays("catastrophic cycle none");
        assertSays("asymptotic performance 2 time steps per request");
        assertEquals(
                List.of("6", "8", "10"),
                Widgets.column(Driver.tableWith(Driver.results(), "Pipe"), 1).subList(0, 3));
    }

    @Test
    void theContextMenuAnalysesAPipeOf64CellsAndItsWitnessSteps() throws Exception {
        var editor = buffers("Pipe =");
        Driver.document(editor).set(Driver.document(editor).get().replace("N = 3", "N = 62"));
        Driver.pointAt(editor, "Pipe =");
        Widgets.chooseFromMenu(editor.getAdapter(Control.class), "FASE", "Analyze Performance");
        Driver.settle();
        assertEquals("Pipe: rp(n) = 2n + 63", Driver.verdictText().getLine(0));
        assertSays("engine latest");

        Driver.follow("bad cycle");
        assertEquals("Pipe (N = 62): bad cycle", Driver.runTitle());
        var witness = Driver.stepLabels();
        Widgets.click(Driver.stepList(), 0, SWT.Selection);
        Driver.press(Driver.steps(), "Next Step");
        Driver.press(Driver.steps(), "Load in Simulator");
        assertEquals("A run of Pipe in buffers.pafas", Driver.runTitle());
        assertEquals(witness, Driver.stepLabels());
        assertEquals(1, Driver.stepList().getSelectionIndex());
        assertTrue(
                Driver.plain(Widgets.all(Driver.simulator(), StyledText.class).get(0))
                        .contains("Stage(63): _in.out.Cell"));
    }

    @Test
    void thePreferenceChoosesTheEngine() throws Exception {
        buffers("Pipe =");
        run("analyze");
        assertSays("engine explicit");
        LimitPreferences.store().setValue(LimitPreferences.ENGINE, "symbolic");
        run("repeat");
        assertSays("engine symbolic");
        assertSays("Pipe: rp(n) = 2n + 4");
    }

    @Test
    void theExplorersContextMenuAnalysesEveryResponseProcess() throws Exception {
        analyseInExplorer(project.example("buffers.pafas"));
        assertSays("Fifo: rp(n) = 2n\nPipe: rp(n) = 2n + 4\nBuff: rp(n) = 4n\n");
    }

    @Test
    void theOutlinesContextMenuAnalysesItsRow() throws Exception {
        project.open(project.write("two.pafas", "Quick = _in.out.Quick;\nSlow = in.tau.out.Slow;"));
        TestProject.page().showView(IPageLayout.ID_OUTLINE);
        var outline = Widgets.tableStarting("Quick");
        Widgets.click(outline, 1, SWT.Selection);
        Widgets.chooseFromMenu(outline, "FASE", "Analyze Performance");
        Driver.settle();
        assertEquals("Slow: rp(n) = 3n", Driver.verdictText().getLine(0));
    }

    @Test
    void sweepsAConstantAndRemembersIt() throws Exception {
        buffers("Pipe =");
        run("analyzeWith", dialog -> {
            enter(dialog, "N:", "1..2");
            enter(dialog, "Values of n:", "10^20");
        });
        assertEquals("""
            N,process,rp(n),asymptotic,rp(100000000000000000000)
            1,Pipe,2n + 2,2,200000000000000000002
            2,Pipe,2n + 3,2,200000000000000000003
            """, csv());
        Dialogs.answering(() -> run("analyzeWith"), dialog -> assertEquals("1..2", Widgets.valueOf(dialog, "N:")));
    }

    @Test
    void aLongSweepShowsDetailsOnlyOnRequest() throws Exception {
        buffers("Fifo =");
        run("analyzeWith", dialog -> enter(dialog, "N:", "1..150"));
        assertEquals(150, Driver.tableWith(Driver.results(), "asymptotic").getItemCount());
        assertTrue(Driver.verdictText().getLineCount() < 40);

        Driver.follow("Fifo (N = 2)");
        Driver.follow("bad cycle");
        assertEquals("Fifo (N = 2): bad cycle", Driver.runTitle());
    }

    @Test
    void aProcessWithParametersAsksForItsArguments() throws Exception {
        buffers("Queue(i) =");
        run("analyze", dialog -> assertEquals("Queue(0)", Widgets.valueOf(dialog, "Expressions:")));
        assertSays("Queue(0): rp(n) = 2n");
    }

    @Test
    void theDialogObjectsToBadInput() throws Exception {
        buffers("Pipe =");
        Dialogs.answering(() -> run("compare"), dialog -> {
            assertTrue(Widgets.labels(dialog).contains("Choose two or more processes."));
            Widgets.tick(dialog, "Pipe", "Buff");
            assertTrue(Widgets.button(dialog, "OK").isEnabled());
            enter(dialog, "N:", "5..2");
            assertTrue(Widgets.labels(dialog).contains("N: the range 5..2 is empty"));
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
        });
    }

    @Test
    void comparingGivesThePapersCorollary() throws Exception {
        buffers("Pipe =");
        run("compare", dialog -> Widgets.tick(dialog, "Fifo", "Pipe", "Buff"));
        assertSays("Fifo is no slower than Pipe for every n\n"
                + "Fifo is strictly faster than Buff\n"
                + "Buff is no slower than Pipe for n ≤ 2\n");
        assertTrue(csv().startsWith("n,Fifo,Pipe,Buff\n1,2,6,4\n2,4,8,8\n3,6,10,12\n"));
        assertTrue(Widgets.all(Driver.results(), PictureCanvas.class)
                .get(0)
                .picture()
                .isPresent());
    }

    @Test
    void comparesProcessesThatHaveNoRpByThePreorderAlone() throws Exception {
        project.open(project.write("plain.pafas", "Lazy = a.Lazy;\nEager = _a.Eager;"));
        run("compare", dialog -> Widgets.tick(dialog, "Lazy", "Eager"));
        assertSays("Eager is strictly faster than Lazy");
        assertEquals("left,right,faster,no slower for\nLazy,Eager,no,\nEager,Lazy,yes,\n", csv());
    }

    @Test
    void runsATimedTest() throws Exception {
        project.open(
                project.write("test.pafas", "Cell = in.out.Cell;\nSlow = in.tau.out.Slow;\nUser = _in._out._omega;"));
        run("test", dialog -> {
            Widgets.tick(dialog, "Cell", "Slow");
            enter(dialog, "Observer:", "User");
            enter(dialog, "Time bound:", "2");
        });
        assertSays("Cell passes the test (User, 2)\nSlow fails the test (User, 2)");
        assertEquals("process,observer,performance,within 2\nCell,User,2,yes\nSlow,User,3,no\n", csv());
    }

    @Test
    void showsTracesAndSaysWhenThereAreMore() throws Exception {
        buffers("Cell =");
        run("traces", dialog -> {
            enter(dialog, "Show:", "Discrete traces");
            enter(dialog, "Depth, or n:", "2");
        });
        assertSays("Cell: 5 discrete traces up to length 2");
        assertEquals(
                Set.of("in", "1", "in out", "in 1", "1 in"),
                Set.copyOf(Widgets.column(Driver.tableWith(Driver.results(), "trace"), 1)));
        run("traces", dialog -> enter(dialog, "At most:", "4"));
        assertSays("Cell: more than 4 discrete traces");
        run("traces", dialog -> {
            enter(dialog, "Show:", "Worst paths");
            enter(dialog, "Depth, or n:", "1");
        });
        assertSays("Cell: 1 worst path for n = 1");
        assertEquals("no.,trace,time steps\n1,1 in 1,2\n", csv());
    }

    @Test
    void doubleClickingATraceShowsARunWithItsTaus() throws Exception {
        project.open(project.write("p.pafas", "P = (in.(a.c.out.P + b.out.P)) / {a, b};"));
        run("traces", dialog -> enter(dialog, "Depth, or n:", "3"));
        assertEquals(List.of("start", "in", "tau[b]", "1", "out"), stepsOfTrace("in 1 out"));
        assertEquals(List.of("start", "in", "tau[a]", "c"), stepsOfTrace("in c"));

        buffers("Pipe =");
        run("traces", dialog -> {
            enter(dialog, "Show:", "Worst paths");
            enter(dialog, "Depth, or n:", "1");
        });
        var path = Driver.tableWith(Driver.results(), "trace").getItem(0).getText(1);
        assertEquals("start " + path, String.join(" ", stepsOfTrace(path)).replaceAll("\\[.*?]", ""));
    }

    private static List<String> stepsOfTrace(String trace) {
        var traces = Driver.tableWith(Driver.results(), "trace");
        Widgets.click(traces, Widgets.column(traces, 1).indexOf(trace), SWT.DefaultSelection);
        Driver.settle();
        return Driver.stepLabels();
    }

    @Test
    void anExportedRtsGivesTheResultOfItsSource() throws Exception {
        buffers("Pipe =");
        run("export", dialog -> assertEquals("Pipe.rts", Widgets.valueOf(dialog, "File:")));
        assertSays("Pipe: wrote Pipe.rts");
        var saved = project.get().getFile("Pipe.rts");
        Wait.until("the workspace to see the file", saved::exists);
        analyseInExplorer(saved);
        assertSays("Pipe: rp(n) = 2n + 4");
        Driver.follow("bad cycle");
        var witness = Driver.stepLabels();
        Driver.press(Driver.steps(), "Load in Simulator");
        assertEquals("A run of Pipe in Pipe.rts", Driver.runTitle());
        assertEquals(witness, Driver.stepLabels());
        TestProject.page().showView(ResultsView.ID);
        project.write("Pipe.rts", "<truncated");
        Wait.until("the stale mark", () -> Widgets.labels(Driver.results()).contains("Pipe.rts has changed"));
    }

    @Test
    void exportsTheUntimedGraphAsPng() throws Exception {
        buffers("Cell =");
        run("export", dialog -> {
            enter(dialog, "Graph:", "Untimed, without time steps");
            enter(dialog, "File:", "Cell.png");
        });
        assertSays("size 2 states, 2 transitions");
        assertTrue(new ImageData(project.get().getFile("Cell.png").getLocation().toOSString()).width > 300);
    }

    @Test
    void analysingAFileOfAssertionsPointsToVerify() throws Exception {
        analyseInExplorer(project.write("desk.pafas", "Desk = ask.reply.Desk; assert Desk deadlock free;"));
        assertSays("No response process found");
        Driver.follow("Verify the file's assertions");
        assertSays("Desk deadlock free: holds");
    }

    @Test
    void analysingAFileOfTimedTestsPointsToRunTimedTest() throws Exception {
        analyseInExplorer(project.example("timed-test.pafas"));
        assertSays("No response process found");
        Dialogs.answering(() -> Driver.follow("Run Timed Test"), dialog -> {
            Widgets.tick(dialog, "Overlapped");
            enter(dialog, "Observer:", "Customer");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        assertSays("p(Overlapped, Customer) = 4");
    }

    @Test
    void anExportThatCannotBeWrittenSaysWhy() throws Exception {
        buffers("Cell =");
        run("export", dialog -> enter(dialog, "File:", "missing/Cell.dot"));
        assertSays("its folder does not exist");
    }

    private IEditorPart buffers(String caret) throws Exception {
        var editor = project.open(project.example("buffers.pafas"));
        Driver.pointAt(editor, caret);
        return editor;
    }

    private static void analyseInExplorer(IFile file) throws CoreException {
        var explorer = (CommonNavigator) TestProject.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Wait.until("the file to show", () -> {
            explorer.selectReveal(new StructuredSelection(file));
            return explorer.getCommonViewer().getStructuredSelection().toList().contains(file);
        });
        Widgets.chooseFromMenu(explorer.getCommonViewer().getControl(), "FASE", "Analyze Performance");
        Driver.settle();
    }
}
