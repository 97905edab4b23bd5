package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.files.Editors;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;

/** A model in a real editor, worked as a user would. */
record ModelEditor(ITextEditor editor) {
    static ModelEditor open(TestProject project, String name, String text) throws CoreException {
        return open(project, project.write(name, text));
    }

    static ModelEditor open(TestProject project, IFile file) throws CoreException {
        return new ModelEditor((ITextEditor) project.open(file)).checked();
    }

    static ModelEditor outside(Path file) throws PartInitException {
        IFileStore store = EFS.getLocalFileSystem().fromLocalFile(file.toFile());
        return new ModelEditor((ITextEditor) IDE.openEditorOnFileStore(TestProject.page(), store)).checked();
    }

    static ModelEditor active() {
        return new ModelEditor((ITextEditor) TestProject.page().getActiveEditor());
    }

    /** Waits until the check has caught up with the text. */
    ModelEditor checked() {
        Wait.until(
                "the check of " + editor.getTitle(),
                () -> Editors.document(editor).orElseThrow().view().isCurrent());
        Wait.events();
        return this;
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    }

    String text() {
        return viewer().getDocument().get();
    }

    String selected() {
        return Editors.selection(editor).getText();
    }

    int offsetOf(String part) {
        assertTrue(text().contains(part), part + " is not in " + text());
        return text().indexOf(part);
    }

    ModelEditor caretAt(String part) {
        editor.selectAndReveal(offsetOf(part), 0);
        return this;
    }

    ModelEditor replace(String part, String replacement) throws BadLocationException {
        viewer().getDocument().replace(offsetOf(part), part.length(), replacement);
        return this;
    }

    /** Sends the keys to the text one by one, with no pause in which anything else could run. */
    ModelEditor type(String keys) {
        for (char character : keys.toCharArray()) {
            Event key = new Event();
            key.character = character;
            key.keyCode = Character.toLowerCase(character);
            viewer().getTextWidget().notifyListeners(SWT.KeyDown, key);
        }
        return this;
    }

    void run(String command) throws CommandException {
        TestProject.page().activate(editor);
        Wait.events();
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    StyleRange styleAt(String part) {
        return viewer().getTextWidget().getStyleRangeAtOffset(viewer().modelOffset2WidgetOffset(offsetOf(part)));
    }

    /** The annotated stretches of text, from top to bottom. */
    List<String> annotated(String type) {
        IAnnotationModel model = viewer().getVisualAnnotationModel();
        List<Position> positions = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals(type) && model.getPosition(annotation) != null) {
                positions.add(model.getPosition(annotation));
            }
        });
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(at -> text().substring(at.offset, at.offset + at.length))
                .toList();
    }
}
