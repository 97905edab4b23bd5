package org.fase.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs FASE's commands in its perspective, and reads its views. Register it after the {@link TestProject}. */
public final class Driver implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        PlatformUI.getWorkbench()
                .showPerspective("org.fase.perspective", TestProject.page().getWorkbenchWindow());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Job.getJobManager().cancel(AnalysisJob.FAMILY);
        settle();
        Stream.of(ResultsView.ID, SimulatorView.ID)
                .map(TestProject.page()::findView)
                .forEach(TestProject.page()::hideView);
        CurrentRun.clear();
        ChoiceMemory.clearHistory();
        LimitPreferences.store().setToDefault(LimitPreferences.VERIFY_ON_SAVE);
        LimitPreferences.store().setToDefault(LimitPreferences.ENGINE);
        LimitPreferences.store().setToDefault(Limit.STATES.option());
    }

    /** For a test that needs a long run, or one that reaches the limit on states. */
    public static void listStates() {
        LimitPreferences.store().setValue(LimitPreferences.ENGINE, EngineChoice.EXPLICIT.toString());
    }

    /** Puts the caret at the start of the text. */
    public static void pointAt(IEditorPart editor, String text) {
        TestProject.page().activate(editor);
        ((ITextEditor) editor).selectAndReveal(document(editor).get().indexOf(text), 0);
    }

    public static IDocument document(IEditorPart editor) {
        return ((ITextEditor) editor).getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Starts a command without waiting for its job. */
    public static void start(String command) {
        // Without a window manager, nothing activates the window again after a dialog.
        TestProject.page().getWorkbenchWindow().getShell().notifyListeners(SWT.Activate, new Event());
        try {
            TestProject.page()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.fase.analysis.ui." + command, null);
        } catch (CommandException e) {
            fail(command, e);
        }
    }

    public static void run(String command) {
        start(command);
        settle();
    }

    /** Runs a command, fills in its dialog and presses OK. */
    public static void run(String command, Consumer<Shell> fill) {
        Dialogs.answering(() -> run(command), dialog -> {
            fill.accept(dialog);
            var ok = Widgets.button(dialog, "OK");
            assertTrue(ok.isEnabled(), Widgets.labels(dialog));
            ok.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for the jobs, what they hand to the UI thread, and the jobs that this starts. */
    public static void settle() {
        var idle = new AtomicBoolean();
        while (!idle.get()) {
            Wait.jobs(AnalysisJob.FAMILY);
            var started = new AtomicBoolean();
            var drained = new AtomicBoolean();
            Runnable listener = () -> started.set(true);
            AnalysisJob.addStartListener(listener);
            var display = Display.getCurrent();
            display.asyncExec(() -> display.asyncExec(() -> drained.set(true)));
            Wait.until("the UI thread", drained::get);
            AnalysisJob.removeStartListener(listener);
            idle.set(!started.get() && AnalysisJob.unfinished().isEmpty());
        }
    }

    public static Composite results() {
        return view(ResultsView.ID);
    }

    public static Composite simulator() {
        return view(SimulatorView.ID);
    }

    public static Composite steps() {
        return view(CurrentRun.STEPS_VIEW);
    }

    public static Composite timeline() {
        return view(CurrentRun.TIMELINE_VIEW);
    }

    public static Table stepList() {
        return tableWith(steps(), "step");
    }

    public static List<String> stepLabels() {
        return Widgets.column(stepList(), 1);
    }

    public static String runTitle() {
        return ((IWorkbenchPart2) TestProject.page().findView(CurrentRun.STEPS_VIEW)).getContentDescription();
    }

    /** Presses a button in the tool bar of the view, and waits for what that starts. */
    public static void press(Composite view, String tooltip) {
        var part = Arrays.stream(TestProject.page().getViewReferences())
                .map(reference -> reference.getView(false))
                .filter(each -> each != null && each.getAdapter(Control.class) == view)
                .findFirst()
                .orElseThrow();
        TestProject.page().bringToTop(part);
        Widgets.pressTool(
                ((ToolBarManager) part.getViewSite().getActionBars().getToolBarManager()).getControl(), tooltip);
        settle();
    }

    public static Table assertionRows() {
        return tableWith(results(), "verdict");
    }

    public static void clickRow(int row) {
        Widgets.click(assertionRows(), row, SWT.Selection);
        settle();
    }

    /** The first line of each row's details, since a narrow view shortens the rows themselves. */
    public static List<String> verdicts() {
        return IntStream.range(0, assertionRows().getItemCount())
                .mapToObj(row -> {
                    clickRow(row);
                    return plain(verdictText()).lines().findFirst().orElse("");
                })
                .toList();
    }

    public static void assertHeadline(String expected) {
        var text = Widgets.labels(results());
        assertTrue(text.contains(expected), () -> "expected \"" + expected + "\" in\n" + text);
    }

    /** The texts that the editor's annotations of that type cover, each after the annotation's own text if it has one. */
    public static List<String> marked(IEditorPart editor, String type) {
        Wait.events();
        var model = ((ITextEditor) editor).getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        var found = new ArrayList<String>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals(type)) {
                var position = model.getPosition(annotation);
                found.add((annotation.getText() == null ? "" : annotation.getText() + " @ ")
                        + document(editor)
                                .get()
                                .substring(position.getOffset(), position.getOffset() + position.getLength()));
            }
        });
        return found.stream().sorted().toList();
    }

    /** A command with a dialog opens its view only after a job has read the model. */
    private static Composite view(String id) {
        if (TestProject.page().findView(id) == null) {
            Wait.value("the view " + id, () -> TestProject.page().findView(id));
        }
        return (Composite) TestProject.page().findView(id).getAdapter(Control.class);
    }

    public static StyledText verdictText() {
        return Widgets.all(results(), StyledText.class).get(0);
    }

    /** The text with plain spaces, two of them between components. */
    public static String plain(StyledText state) {
        return state.getText()
                .replace("\u2060", "")
                .replace('\u00a0', ' ')
                .replaceAll("  +", "  ")
                .strip();
    }

    public static void assertSays(String expected) {
        var text = verdictText().getText().replace("\u2060", "");
        assertTrue(text.contains(expected), () -> "expected \"" + expected + "\" in\n" + text);
    }

    /** Follows the link on the first line that has the text, by keyboard. */
    public static void follow(String text) {
        assertSays(text);
        verdictText().setCaretOffset(verdictText().getText().indexOf(text));
        var enter = new Event();
        enter.character = SWT.CR;
        verdictText().notifyListeners(SWT.KeyDown, enter);
        settle();
    }

    /** The table in the view whose header has the title. */
    public static Table tableWith(Composite view, String title) {
        return Widgets.all(view, Table.class).stream()
                .filter(table -> Arrays.stream(table.getColumns())
                        .anyMatch(column -> column.getText().equals(title)))
                .findFirst()
                .orElseGet(() -> fail("no table with a column " + title));
    }

    public static String copy(String menuItem) {
        Widgets.chooseFromMenu(verdictText(), menuItem);
        var clipboard = new Clipboard(Display.getCurrent());
        try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
        } finally {
            clipboard.dispose();
        }
    }

    public static String csv() {
        return copy("Copy Table as CSV");
    }
}
