package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.fase.dsl.ui.assist.Completion;
import org.fase.dsl.ui.assist.ModelHover;
import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AssistTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private static ICompletionProposal[] proposals(ModelEditor editor, String before) {
        return new Completion().computeCompletionProposals(editor.viewer(), editor.offsetOf(before));
    }

    private static void apply(ModelEditor editor, ICompletionProposal proposal) {
        ((ICompletionProposalExtension2) proposal).apply(editor.viewer(), '\0', 0, Editors.caret(editor.editor()));
    }

    @Test
    void completingAProcessLeadsThroughItsArguments() throws CoreException {
        project.write("lib.pafas", "Queue(i, k') = a(i, k');");
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "import \"lib.pafas\"; P = in.Qu\n")
                .caretAt("\n");
        ICompletionProposal[] proposals = proposals(editor, "\n");
        assertEquals(
                List.of("Queue(i, k') - process in lib.pafas"),
                Arrays.stream(proposals)
                        .map(ICompletionProposal::getDisplayString)
                        .toList());

        apply(editor, proposals[0]);
        assertEquals("import \"lib.pafas\"; P = in.Queue(i, k')\n", editor.text());
        assertEquals(
                new Point(editor.offsetOf("i, k"), 1),
                proposals[0].getSelection(editor.viewer().getDocument()));
    }

    @Test
    void everyDeclarationTemplateGivesAValidModel() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "\n");
        List<ICompletionProposal> templates = Arrays.stream(proposals(editor, "\n"))
                .filter(template -> !template.getDisplayString().matches("(import|assert|count) .*"))
                .toList();
        assertEquals(10, templates.size());
        for (ICompletionProposal template : templates) {
            editor.replace(editor.text(), "\n").caretAt("\n");
            apply(editor, template);
            assertTrue(editor.text().contains(";"), editor.text());
            assertEquals(
                    List.of(),
                    Sources.load(Editors.document(editor.editor()).orElseThrow().file())
                            .problems());
        }
    }

    @Test
    void typingOnPastAWordBringsUpNoList() throws CoreException {
        ModelEditor editor =
                ModelEditor.open(project, "a.pafas", "Cell = a.Ce \n").caretAt("\n");
        assertNotEquals(0, proposals(editor, "\n").length);
        Wait.events();
        press(editor, ';', ';');
        assertEquals(0, proposals(editor, "\n").length);
        assertEquals(1, proposals(editor, " ;").length);
        press(editor, '\0', SWT.CTRL);
        assertEquals(16, proposals(editor, "\n").length);
    }

    private static void press(ModelEditor editor, char character, int keyCode) {
        Event key = new Event();
        key.character = character;
        key.keyCode = keyCode;
        editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, key);
    }

    @Test
    void theParameterHintStressesTheCurrentArgument() throws CoreException {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "Q(x, yy) = a(x, yy); P = Q(1, 2);");
        int offset = editor.offsetOf("2)");
        IContextInformation hint = new Completion().computeContextInformation(editor.viewer(), offset)[0];
        assertEquals("x, yy", hint.getInformationDisplayString());

        IContextInformationValidator validator = new Completion().getContextInformationValidator();
        validator.install(hint, editor.viewer(), offset);
        TextPresentation presentation = new TextPresentation();
        ((IContextInformationPresenter) validator).updatePresentation(offset, presentation);
        assertEquals(new StyleRange(3, 2, null, null, SWT.BOLD), presentation.getLastStyleRange());
        assertTrue(validator.isContextInformationValid(offset));
        assertFalse(validator.isContextInformationValid(offset + 2));
    }

    @Test
    void theHoverShowsDefinitionCommentAndValue() throws CoreException {
        project.write("lib.pafas", "const N = 3;\n// The number of cells.\nconst Size = N + 2;");
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "import \"lib.pafas\"; P = a(Size);");
        ModelHover hover = new ModelHover();
        IRegion region = hover.getHoverRegion(editor.viewer(), editor.offsetOf("ize"));
        assertEquals(
                "constant Size = 5, from lib.pafas\nThe number of cells.\nconst Size = N + 2;",
                hover.getHoverInfo2(editor.viewer(), region).toString());
    }

    @Test
    void theHoverOfAProblemShowsAllOfItsMessageAndItsFixes() throws Exception {
        ModelEditor editor =
                ModelEditor.open(project, "a.pafas", "Server=in.out.server;").caretAt("erver;");
        String message = Editors.document(editor.editor())
                .orElseThrow()
                .view()
                .index()
                .problems()
                .get(0)
                .message();
        Wait.until(
                "the marker",
                () -> !editor.annotated("org.eclipse.ui.workbench.texteditor.warning")
                        .isEmpty());
        editor.run("org.fase.dsl.ui.showHover");
        StyledText shown = Wait.value(
                "the hover",
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .flatMap(shell -> Widgets.all(shell, StyledText.class).stream())
                        .filter(text -> text.getText().startsWith(message))
                        .findFirst()
                        .orElse(null));
        assertTrue(shown.getText().contains("\nChange to 'Server'\n"), shown.getText());
        Rectangle needed = shown.getTextBounds(0, shown.getCharCount() - 1);
        assertEquals(needed, needed.intersection(shown.getClientArea()));

        Point link = shown.getLocationAtOffset(message.length() + 3);
        Event click = new Event();
        click.x = link.x;
        click.y = link.y + 2;
        shown.notifyListeners(SWT.MouseUp, click);
        assertEquals("Server=in.out.Server;", editor.text());
    }

    @Test
    void fixesAreOfferedOnceAnywhereOnTheLine() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "Server = in.out.server;\nOther = a;");
        Wait.until(
                "the marker",
                () -> !editor.annotated("org.eclipse.ui.workbench.texteditor.warning")
                        .isEmpty());
        Wait.jobs(Checks.JOB_FAMILY);
        assertEquals(List.of("Change to 'Server'"), fixesAt(editor, "in."));
        assertEquals(List.of("Change to 'Server'"), fixesAt(editor, "erver;"));
        assertEquals(List.of(), fixesAt(editor, "Other"));
    }

    private static List<String> fixesAt(ModelEditor editor, String part) {
        var context = new TextInvocationContext(editor.viewer(), editor.offsetOf(part), -1);
        return Arrays.stream(editor.viewer()
                        .getQuickAssistAssistant()
                        .getQuickAssistProcessor()
                        .computeQuickAssistProposals(context))
                .map(ICompletionProposal::getDisplayString)
                .toList();
    }
}
