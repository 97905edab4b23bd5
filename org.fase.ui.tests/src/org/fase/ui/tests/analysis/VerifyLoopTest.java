package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.results;
import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.fase.analysis.ui.marks.RunMarks;
import org.fase.analysis.ui.marks.VerdictMarkers;
import org.fase.analysis.ui.marks.VerdictMinings;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an edit to the failing step, and where else verdicts show. */
class VerifyLoopTest {
    private static final String MODEL = "P = a.b.c;\nassert P implements P;\nassert P deadlock free;";
    private static final String SLOW = "Cell = a.b.c.Cell;\nHuge = par(i : 1..N) Cell;\n"
            + "assert Huge deadlock free;\nassert Cell deadlock free;\nassert Cell never b;\nconst N = ";

    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    private IFile file;
    private IEditorPart editor;

    @Test
    void verifyTakesAllAssertionsWhereverTheCaretIsAndShowsTheFailingStep() throws Exception {
        open(MODEL);
        Driver.pointAt(editor, "implements");
        run("verify");
        assertEquals(1, Driver.assertionRows().getSelectionIndex());
        assertEquals(List.of(Icon.GOOD.image(), Icon.BAD.image()), icons(Driver.assertionRows()));
        assertTrue(Driver.assertionRows().getItem(1).getText(2).matches("[0-9.]+ s"));
        assertTrue(Widgets.all(results(), Label.class).stream()
                .anyMatch(label -> Icon.BAD.image().equals(label.getImage())));
        assertEquals(List.of("start", "a", "b", "c"), Driver.stepLabels());
        assertEquals(3, Driver.stepList().getSelectionIndex());
        assertEquals(List.of("c"), Driver.marked(editor, RunMarks.STEP));

        Driver.clickRow(0);
        assertEquals("", Driver.runTitle());
        assertEquals(List.of(), Driver.marked(editor, RunMarks.STEP));
    }

    @Test
    void rowsAreCancelledOneByOneWhileEarlierVerdictsStandInDimmed() throws Exception {
        Driver.listStates();
        open(SLOW + "1;");
        run("verify");
        Driver.document(editor).set(SLOW + "40;");
        Driver.start("verify");
        Wait.until("the rows", () -> Widgets.labels(results()).contains("Checking 1 of 3"));
        var rows = Driver.assertionRows();
        assertTrue(
                rows.getItem(1).getText(1).startsWith("earlier: h"),
                rows.getItem(1).getText(1));
        assertEquals(List.of(Icon.RUNNING.image(), Icon.GOOD.image(true), Icon.BAD.image(true)), icons(rows));

        for (int row : List.of(1, 0)) {
            rows.setSelection(row);
            Widgets.chooseFromMenu(rows, "Cancel This Assertion");
        }
        Driver.settle();
        assertEquals(List.of(Icon.CANCELLED.image(), Icon.CANCELLED.image(), Icon.BAD.image()), icons(rows));
        Driver.assertHeadline("2 of 3 are not decided; of the rest, 1 fails");
    }

    @Test
    void aVerificationThatIsOvertakenDoesNotReplaceTheNewerOne() throws Exception {
        Driver.listStates();
        open(SLOW + "40;");
        Driver.start("verify");
        Wait.until("the rows", () -> Widgets.labels(results()).contains("Checking 1 of 3"));
        Driver.document(editor).set(SLOW + "1;");
        run("verify");
        Driver.assertHeadline("1 of 3 assertions fails");
    }

    @Test
    void anErrorOfTheWholeVerificationIsNotHiddenBehindItsRows() throws Exception {
        open("const N = 1;\n" + MODEL);
        run("verifyWith", dialog -> Widgets.enter(dialog, "N:", "2"));
        Driver.document(editor).set(MODEL);
        run("repeat");
        Driver.assertSays("Stopped by an error");
    }

    @Test
    void failuresAndWarningsAreMarkersAndShowInTheOutlineUntilAnEdit() throws Exception {
        open("A = a.A + x(0).A;\nB = go.x(1).B;\nassert A ||{x(*)} B deadlock free;\nassert A never a;");
        TestProject.page().showView(IPageLayout.ID_OUTLINE);
        var outline = Widgets.tableStarting("A");
        TestProject.page().activate(editor);
        run("verify");
        Wait.until("the markers", () -> markers().contains("4 error A never a: fails: a can occur"));
        assertTrue(
                markers().get(0).startsWith("3 warning A ||{x(*)} B deadlock free: B gets stuck"),
                markers().get(0));
        assertEquals(
                List.of(Icon.DOUBTFUL.image(), Icon.BAD.image()), icons(outline).subList(2, 4));

        Driver.document(editor).replace(0, 0, " ");
        Wait.until("no markers", () -> markers().isEmpty());
        assertFalse(icons(outline).contains(Icon.BAD.image()));
    }

    @Test
    void aVerdictThatWouldBeCutOffStandsAboveItsAssertion() throws Exception {
        open("P = a.P;\nassert P never b;" + " // long".repeat(60));
        run("verify");
        var asked = new VerdictMinings().provideCodeMinings(editor.getAdapter(ITextViewer.class), null);
        Wait.until("the verdicts", asked::isDone);
        assertTrue(asked.get().get(0) instanceof LineHeaderCodeMining);
    }

    @Test
    void repeatTakesTheActiveFileEvenAfterItWasRenamed() throws Exception {
        open(MODEL);
        run("verify");
        project.open(project.write("other.pafas", "Q = in.out.Q;"));
        run("analyze");
        TestProject.page().closeAllEditors(false);
        file.move(IPath.fromOSString("renamed.pafas"), true, null);
        project.open(project.get().getFile("renamed.pafas"));
        run("repeat");
        Driver.assertHeadline("1 of 2 assertions fails\nrenamed.pafas");

        TestProject.page().closeAllEditors(false);
        project.get().getFile("renamed.pafas").move(IPath.fromOSString("third.pafas"), true, null);
        Driver.press(results(), "Run Again");
        Driver.assertHeadline("1 of 2 assertions fails\nthird.pafas");
    }

    @Test
    void savingVerifiesOnlyOnceThatIsTurnedOn() throws Exception {
        open(MODEL);
        run("verify");
        save(MODEL + "\nassert P never a;");
        Driver.assertHeadline("1 of 2 assertions fails");
        run("verifyOnSave");
        save(MODEL + "\nassert P never b;");
        Driver.assertHeadline("2 of 3 assertions fail");
    }

    @Test
    void faseComesFirstInTheEditorsMenu() throws Exception {
        open(MODEL);
        var menu = editor.getAdapter(Control.class).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        assertEquals("FASE", menu.getItem(0).getText());
        menu.notifyListeners(SWT.Hide, new Event());
    }

    private void open(String text) throws CoreException {
        file = project.write("model.pafas", text);
        editor = project.open(file);
    }

    private void save(String text) throws Exception {
        Driver.document(editor).set(text);
        TestProject.page().activate(editor);
        Wait.until("the editor to be dirty", editor::isDirty);
        editor.getSite().getService(IHandlerService.class).executeCommand(IWorkbenchCommandConstants.FILE_SAVE, null);
        Driver.settle();
    }

    private static List<Image> icons(Table table) {
        return Arrays.stream(table.getItems()).map(TableItem::getImage).toList();
    }

    private List<String> markers() throws CoreException {
        return Arrays.stream(file.findMarkers(VerdictMarkers.TYPE, false, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)
                        + (marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR ? " error " : " warning ")
                        + marker.getAttribute(IMarker.MESSAGE, ""))
                .sorted()
                .toList();
    }
}
