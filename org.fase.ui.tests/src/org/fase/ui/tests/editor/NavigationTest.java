package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.selection.ModelSelection;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NavigationTest {
    private static final String OPEN_DEFINITION = "org.eclipse.ui.edit.text.open.hyperlink";

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void goesToADefinitionInAnImportAndToTheImportItself() throws Exception {
        project.write("lib/cells.pafas", "// Cells.\nCell = a.Cell;");
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "import \"lib/cells.pafas\"; P = Cell;");
        editor.caretAt("Cell;").run(OPEN_DEFINITION);
        assertEquals("cells.pafas", ModelEditor.active().editor().getTitle());
        assertEquals("Cell", ModelEditor.active().selected());
        assertEquals(10, Editors.caret(ModelEditor.active().editor()));

        editor.caretAt("cells").run(OPEN_DEFINITION);
        assertEquals("cells.pafas", ModelEditor.active().editor().getTitle());
        assertEquals(0, Editors.caret(ModelEditor.active().editor()));
    }

    @Test
    void findsReferencesInClosedFilesAndOpensThem() throws Exception {
        project.write("user.pafas", "import \"lib.pafas\";\n\nP = b.Cell;");
        project.write("stranger.pafas", "Cell = a.Cell;");
        ModelEditor.open(project, "lib.pafas", "Cell =\n a.Cell;").run("org.eclipse.ui.genericeditor.findReferences");
        Table table = Widgets.tableStarting("lib.pafas:1");
        assertEquals(List.of("lib.pafas:1  definition", "lib.pafas:2", "user.pafas:3"), Widgets.column(table, 0));

        Widgets.click(table, 2, SWT.DefaultSelection);
        assertEquals("user.pafas", ModelEditor.active().editor().getTitle());
        assertEquals("Cell", ModelEditor.active().selected());
        TestProject.page().hideView(TestProject.page().findView("org.fase.dsl.ui.references"));
    }

    @Test
    void theOutlineFollowsTheTextAndSelectsAProcess() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "const Cells = 1 + 2;\nQueue(i) = a(i);\n");
        IViewPart outline = TestProject.page().showView(IPageLayout.ID_OUTLINE);
        Table table = Widgets.tableStarting("Cells = 3");
        editor.replace("\nQueue", "\nFirst = b;\nQueue").checked();
        assertEquals(List.of("Cells = 3", "First", "Queue(i)"), Widgets.column(table, 0));

        Widgets.click(table, 2, SWT.Selection);
        assertEquals("Queue", editor.selected());
        ModelSelection selection = ModelSelection.of(
                        outline, outline.getSite().getSelectionProvider().getSelection())
                .orElseThrow();
        assertEquals(Optional.of("Queue"), selection.process());
        assertEquals(List.of("i"), selection.parameters());
    }

    @Test
    void theQuickOutlineGoesToTheBestMatch() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "BigCell = a;\nOther = b;\n")
                .replace("Other", "Cell");
        editor.run("org.fase.dsl.ui.quickOutline");
        Shell popup = Wait.value(
                "the list",
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getData() instanceof PopupDialog)
                        .findFirst()
                        .orElse(null));
        Text filter = Widgets.all(popup, Text.class).get(0);
        filter.setText("ce");
        editor.checked();
        assertEquals(
                List.of("Cell", "BigCell"),
                Widgets.column(Widgets.all(popup, Table.class).get(0), 0));
        filter.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(editor.offsetOf("Cell = b"), Editors.caret(editor.editor()));
    }

    /** A change of theme crashes the JVM on a row that has left its table without being disposed. */
    @Test
    void theOutlineAndTheReferencesDisposeEveryRowThatTheyDrop() throws Exception {
        Set<TableItem> rows = new HashSet<>();
        Listener collect = event -> {
            if (event.widget instanceof TableItem row) {
                rows.add(row);
            }
        };
        String many = IntStream.range(0, 200).mapToObj(i -> "P" + i + " = a;\n").collect(Collectors.joining());
        Display.getCurrent().addListener(SWT.Skin, collect);
        try {
            ModelEditor editor = ModelEditor.open(project, "a.pafas", many + "Last = b;");
            TestProject.page().showView(IPageLayout.ID_OUTLINE);
            editor.caretAt("a;").run("org.eclipse.ui.genericeditor.findReferences");
            Table references = Widgets.tableStarting("a.pafas:1");
            Widgets.click(references, 2, SWT.Selection);
            Widgets.click(Widgets.tableStarting("P0"), 2, SWT.Selection);
            editor.replace(many, "").checked().caretAt("b;").run("org.eclipse.ui.genericeditor.findReferences");
            Wait.until("the new references", () -> references.getItemCount() == 1);
            Table outline = Widgets.tableStarting("Last");
            editor.replace(editor.text(), many).checked();
            Widgets.click(outline, 100, SWT.Selection);
            Wait.events();
            editor.replace(many, "").checked();
        } finally {
            Display.getCurrent().removeListener(SWT.Skin, collect);
        }
        rows.removeIf(TableItem::isDisposed);
        assertFalse(rows.isEmpty());
        rows.removeIf(row -> List.of(row.getParent().getItems()).contains(row));
        assertEquals(0, rows.size());
        TestProject.page().hideView(TestProject.page().findView("org.fase.dsl.ui.references"));
    }

    @Test
    void commandsGetTheProcessNamedOrDefinedAtTheCaret() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "const N = 1;\nP = go.Cell; Cell = a;");
        assertEquals(Optional.of("Cell"), processAt(editor.caretAt("Cell;")));
        assertEquals(Optional.empty(), processAt(editor.caretAt("N =")));
        assertEquals(
                Optional.of("Fresh"), processAt(editor.replace("P =", "Fresh =").caretAt("go")));
    }

    @Test
    void aRightClickMovesTheCaret() throws CoreException {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "P = a;\nSecond = b;");
        StyledText text = editor.viewer().getTextWidget();
        Point clicked = text.toDisplay(text.getLocationAtOffset(editor.offsetOf("cond")));
        Event click = new Event();
        click.x = clicked.x + 1;
        click.y = clicked.y + 1;
        click.detail = SWT.MENU_MOUSE;
        text.notifyListeners(SWT.MenuDetect, click);
        assertEquals(Optional.of("Second"), processAt(editor));
    }

    private static Optional<String> processAt(ModelEditor editor) {
        return ModelSelection.of(editor.editor(), null).orElseThrow().process();
    }
}
