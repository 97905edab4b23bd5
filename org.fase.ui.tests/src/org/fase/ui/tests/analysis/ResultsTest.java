package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.assertSays;
import static org.fase.ui.tests.analysis.Driver.results;
import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.control.Limit;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.marks.RunMarks;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.report.Phrases;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResultsTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void anEditMakesTheResultStaleAndOneKeyRepeatsItOnTheUnsavedText() throws Exception {
        var editor = analyse("P = in.out.P;");
        assertFalse(Widgets.labels(results()).contains("Stale"));
        Driver.document(editor).set("P = in.tau.out.P;");
        Wait.until("the stale mark", () -> Widgets.labels(results()).contains("Stale: model.pafas has changed"));
        assertTrue(Driver.copy("Copy as Text").contains("Stale"));

        run("repeat");
        assertSays("P: rp(n) = 3n");
        assertFalse(Widgets.labels(results()).contains("Stale"));
    }

    @Test
    void f9IsBoundInModelsAndFaseViewsOnly() throws Exception {
        var keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        var contexts = Arrays.stream(keys.getBindings())
                .filter(key -> key.getTriggerSequence().toString().equals("F9"))
                .filter(key -> key.getParameterizedCommand().getId().startsWith("org.fase."))
                .map(Binding::getContextId)
                .collect(Collectors.toSet());
        assertEquals(Set.of("org.fase.dsl.ui.editing", "org.fase.analysis.ui.inView"), contexts);

        var active = PlatformUI.getWorkbench().getService(IContextService.class);
        TestProject.page().showView(ResultsView.ID);
        Wait.until("the view's keys", () -> active.getActiveContextIds().contains("org.fase.analysis.ui.inView"));
        TestProject.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Wait.until("no FASE keys", () -> Collections.disjoint(active.getActiveContextIds(), contexts));
    }

    @Test
    void aChangedImportMakesTheResultStale() throws Exception {
        project.write("cell.pafas", "Cell = in.out.Cell;");
        analyse("import \"cell.pafas\";\nP = Cell;");
        project.write("cell.pafas", "Cell = _in.out.Cell;");
        Wait.until("the stale mark", () -> Widgets.labels(results()).contains("cell.pafas has changed"));
        Widgets.followLink(results(), "Run again");
        Driver.settle();
        assertEquals("P: rp(n) = n", Driver.verdictText().getLine(0));
    }

    @Test
    void aNewViewOffersWhatWasAskedEarlier() throws Exception {
        Driver.pointAt(project.open(project.example("buffers.pafas")), "Pipe =");
        run("analyzeWith", dialog -> Widgets.enter(dialog, "N:", "1"));
        run("compare", dialog -> Widgets.tick(dialog, "Fifo", "Buff"));
        TestProject.page().hideView(TestProject.page().findView(ResultsView.ID));
        TestProject.page().showView(ResultsView.ID);

        assertSays("Comparison of Fifo and Buff in buffers.pafas\n");
        Driver.follow("Performance of Pipe in buffers.pafas, with N = 1");
        assertSays("Pipe: rp(n) = 2n + 2");
    }

    @Test
    void copiesAsTextAndLatex() throws Exception {
        analyse("P_1 = in.out.P_1;");
        assertTrue(Driver.copy("Copy as Text").contains("P_1: rp(n) = 2n\n"));
        assertTrue(Driver.copy("Copy Table as LaTeX").contains("n & P\\_1 \\\\\n\\hline\n$1$ & $2$ \\\\\n"));
    }

    @Test
    void aWitnessStepsThroughTheSource() throws Exception {
        var editor = analyse("P = in.Try;\nTry = tau.Try + out.P;");
        assertSays("P: from the first request on, an answer may never come");
        Driver.follow("catastrophic cycle");
        var steps = Driver.stepList();
        assertTrue(Widgets.column(steps, 3).contains("for ever"));
        Widgets.click(steps, Widgets.column(steps, 1).indexOf("tau") - 1, SWT.Selection);
        Driver.press(Driver.steps(), "Next Step");
        assertEquals(List.of("tau"), Driver.marked(editor, RunMarks.STEP));
        Driver.press(Driver.steps(), "Go to Source");
        assertTrue(selection(editor).getText().startsWith("tau"));
        assertEquals(1, selection(editor).getStartLine());
    }

    @Test
    void aWitnessShowsWhatEachStepChangesAndTheWholeTermOnRequest() throws Exception {
        analyse("P = (A[out -> m] ||{m} B[in -> m]) / {m};\nA = in.out.A;\nB = in.out.B;");
        Driver.follow("worst path");
        var steps = Driver.stepList();
        int move = Widgets.column(steps, 1).indexOf("tau[m]");
        int last = steps.getColumnCount() - 1;
        Widgets.click(steps, move, SWT.Selection);
        var state = Widgets.all(Driver.steps(), StyledText.class);
        assertEquals("A: A,   B: out.B", steps.getItem(move).getText(last));
        assertEquals("A: A  B: out.B", Driver.plain(state.get(state.size() - 1)));

        Driver.press(Driver.steps(), "Whole Terms");
        assertEquals(
                "(A[out -> m] ||{m} (out.B)[in -> m]) / {m}",
                steps.getItem(move).getText(last));
        assertEquals(move, steps.getSelectionIndex());
        Driver.press(Driver.steps(), "Whole Terms");
    }

    @Test
    void theTimelineAndTheListFollowEachOtherAndItIsSavedInBothFormats() throws Exception {
        var editor = analyse("P = (A[out -> m] ||{m} B[in -> m]) / {m};\nA = in.out.A;\nB = in.out.B;");
        Driver.follow("worst path");
        var steps = Driver.stepList();
        var canvas = Widgets.all(Driver.timeline(), TimelineCanvas.class).get(0);
        var timeline = canvas.timeline().orElseThrow();
        assertEquals(steps.getItemCount() - 1, timeline.stepCount());

        int request = Widgets.column(steps, 1).indexOf("in");
        Widgets.click(steps, request - 1, SWT.Selection);
        assertEquals(request - 1, canvas.selected());
        var right = new Event();
        right.keyCode = SWT.ARROW_RIGHT;
        canvas.notifyListeners(SWT.KeyDown, right);
        assertEquals(request, steps.getSelectionIndex());
        assertEquals(List.of("in"), Driver.marked(editor, RunMarks.STEP));

        var folder = project.get().getLocation().toPath();
        List.of("run.svg", "run.png").forEach(name -> FigureExport.save(folder.resolve(name), timeline::figure));
        Driver.settle();
        assertTrue(Files.readString(folder.resolve("run.svg")).contains("P: worst path for n = 3."));
        assertTrue(new ImageData(folder.resolve("run.png").toString()).width
                > timeline.figure().width());
    }

    @Test
    void theBottlenecksAreOneLinkAwayAndLeadToTheirPrefixesAndBack() throws Exception {
        var editor = analyse("P = (_in.slow<3>._out.P) / {slow};");
        assertSays("P: rp(n) = 3n");
        Driver.follow("bottlenecks");
        assertSays("making this prefix urgent would lower the asymptotic performance of 3");
        Widgets.click(Driver.tableWith(results(), "urgent prefix"), 0, SWT.DefaultSelection);
        assertTrue(selection(editor).getText().startsWith("slow"));
        Driver.follow("to the performance of P");
        assertEquals("P: rp(n) = 3n", Driver.verdictText().getLine(0));
    }

    @Test
    void theMessageOnAGrowingDefinitionLinksToIt() throws Exception {
        LimitPreferences.store().setValue(Limit.STATES.option(), 500);
        var editor = analyse("P = Inf;\nInf = in.(Inf ||| out);");
        Driver.follow("model.pafas:2:");
        assertEquals(1, selection(editor).getStartLine());
        assertSays("raise the limit under Preferences > FASE > Analysis");
    }

    @Test
    void aNewResultReplacesAWitnessThatHasTheKeyboard() throws Exception {
        var editor = analyse("P = in.out.P;");
        TestProject.page().showView(ResultsView.ID);
        Driver.follow("bad cycle");
        Driver.document(editor).set("P = in.tau.out.P;");
        var steps = Driver.stepList();
        steps.forceFocus();
        run("repeat");
        assertEquals("P: bad cycle", Driver.runTitle());
        assertSays("P: rp(n) = 3n");
        assertTrue(Driver.stepLabels().contains("tau"));
    }

    @Test
    void theEditorsLimitsReachTheEngineInItsUnits() {
        assertEquals(Limit.FILE_SIZE.defaultValue(), Models.limits().get(Limit.FILE_SIZE));
        assertEquals(Limit.NESTING.defaultValue(), Models.limits().get(Limit.NESTING));
    }

    @Test
    void showsTheWorstPathForAChosenN() throws Exception {
        analyse("P = in.out.P;");
        Driver.follow("worst path");
        try {
            Widgets.enter(Driver.steps(), "for n =", "10^6");
            Wait.until("the path", () -> Widgets.labels(Driver.steps()).contains("rp(1000000) = 2000000"));
            var times = Widgets.column(Driver.stepList(), 2);
            assertTrue(times.size() < 30, "the path is folded");
            assertEquals("2000000", times.get(times.size() - 1));
        } finally {
            Widgets.enter(Driver.steps(), "for n =", "3");
        }
    }

    @Test
    void anErrorLinksToItsPositionAndDoesNotBlockTheNextRun() throws Exception {
        var editor = analyse("P = in.out.Q;");
        Driver.follow("model.pafas:1:12");
        assertEquals("Q", selection(editor).getText());
        Driver.document(editor).set("P = in.out.P;");
        run("repeat");
        assertSays("P: rp(n) = 2n");
    }

    @Test
    void aRefusalShowsItsTrace() throws Exception {
        analyse("P = in.out.out;");
        assertSays("P: not a response process");
        Driver.follow("trace in out out");
        assertEquals(List.of("start", "in", "out", "out"), Driver.stepLabels());
    }

    @Test
    void aLimitKeepsEarlierResultsAndLinksToItsPreference() throws Exception {
        Driver.listStates();
        LimitPreferences.store().setValue(Limit.STATES.option(), 100);
        Driver.pointAt(project.open(project.example("buffers.pafas")), "Pipe =");
        run("analyzeWith", dialog -> Widgets.enter(dialog, "N:", "1, 5, 6"));
        assertSays("Pipe (N = 5): stopped at a limit");
        assertSays("Pipe (N = 1): rp(n) = 2n + 2");
        var label = Phrases.sentence(Limit.STATES.description()) + ":";
        Dialogs.answering(() -> Driver.follow("Preferences > FASE > Analysis"), dialog -> {
            assertEquals("100", Widgets.valueOf(dialog, label));
            Widgets.enter(dialog, label, "100000");
            Widgets.button(dialog, "Apply and Close").notifyListeners(SWT.Selection, new Event());
        });
        run("repeat");
        assertSays("Pipe (N = 6): rp(n) = 2n + 7");
    }

    @Test
    void aLongJobShowsItsStatesAndCanBeCancelled() throws Exception {
        Driver.listStates();
        var editor = project.open(project.write("huge.pafas", "Huge = par(i : 1..40) Cell;\nCell = in.tau.out.Cell;"));
        Driver.pointAt(editor, "Huge");
        Driver.start("analyze");
        var job = AnalysisJob.unfinished().get(0);
        Wait.until("progress", () -> Widgets.labels(results()).matches("(?s).*Huge.*: [0-9,]+ states.*"));
        Widgets.followLink(results(), "Cancel");
        Driver.settle();
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        Wait.until("the notice", () -> Widgets.labels(results()).contains("Performance of Huge was cancelled."));
        Driver.pointAt(editor, "Cell =");
        run("analyze");
        assertSays("Cell: rp(n) = 3n");
        assertFalse(Widgets.labels(results()).contains("cancelled"));
    }

    @Test
    void aCancelledSweepKeepsWhatItFound() throws Exception {
        Driver.listStates();
        var editor = project.open(project.write("farm.pafas", "const N = 1;\nFarm = par(i : 1..N) in.tau.out;"));
        Driver.pointAt(editor, "Farm");
        Dialogs.answering(
                () -> {
                    Driver.start("analyzeWith");
                    Wait.until(
                            "the second value", () -> Widgets.labels(results()).contains("(N = 40)"));
                },
                dialog -> {
                    Widgets.enter(dialog, "N:", "1, 40");
                    Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
                });
        Widgets.followLink(results(), "Cancel");
        Driver.settle();
        assertSays("Cancelled: 1 of 2 values were tried\nFarm (N = 1): ");
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        ResultsView.startJob("Greedy", monitor -> new long[Integer.MAX_VALUE], result -> {});
        Driver.settle();
        assertSays("Out of memory");
        assertSays("-Xmx");
    }

    @Test
    void aSmallViewPutsEverythingInTabs() throws Exception {
        analyse("P = in.out.P;");
        var tabs = Widgets.all(results(), CTabFolder.class).get(0);
        var page = tabs.getParent().getParent();
        page.setSize(400, 200);
        assertEquals(
                List.of("Verdict", "Values", "Chart"),
                Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList());
        page.setSize(1400, 300);
        assertEquals(
                List.of("Values"),
                Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList());
        page.setSize(400, 200);
        assertEquals("Verdict", tabs.getSelection().getText());
    }

    /** Analyses the process whose name starts with P. */
    private IEditorPart analyse(String text) throws CoreException {
        var editor = project.open(project.write("model.pafas", text));
        Driver.pointAt(editor, "P");
        run("analyze");
        return editor;
    }

    private static ITextSelection selection(IEditorPart editor) {
        return (ITextSelection) ((ITextEditor) editor).getSelectionProvider().getSelection();
    }
}
