package org.fase.dsl.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ui.platform.UserInterface;

/** Finds and opens the editors of models. Call on the UI thread. */
public final class Editors {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Editors() {}

    /** Opens the file, in or outside the workspace, or tells the user why that failed. */
    public static Optional<ITextEditor> open(Path file) {
        return open(file, true);
    }

    public static Optional<ITextEditor> open(Path file, boolean activate) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        IWorkbenchPage page = (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
        try {
            IEditorPart editor = page.openEditor(inputOf(file), GENERIC_EDITOR, activate);
            return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
        } catch (PartInitException e) {
            UserInterface.showFailure(file.getFileName() + " could not be opened.", e);
            return Optional.empty();
        }
    }

    private static IEditorInput inputOf(Path file) {
        return Sources.workspaceFile(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
    }

    public static boolean showsModel(ITextEditor editor) {
        return document(editor).isPresent();
    }

    /** The model that the editor shows, if it shows one. */
    public static Optional<OpenDocument> document(ITextEditor editor) {
        return Optional.ofNullable(editor.getDocumentProvider())
                .flatMap(provider -> OpenDocuments.shared().of(provider.getDocument(editor.getEditorInput())));
    }

    public static ITextSelection selection(ITextEditor editor) {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    public static int caret(ITextEditor editor) {
        return selection(editor).getOffset();
    }

    /** Applies the replacements, which must not overlap, as one step of the undo history. */
    public static void replace(ITextEditor editor, OpenDocument open, List<Replacement> replacements) {
        if (replacements.isEmpty() || editor instanceof ITextEditorExtension2 e && !e.validateEditorInputState()) {
            return;
        }
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            editOf(replacements).apply(open.document(), TextEdit.NONE);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The replacements belong to another text", e);
        } finally {
            target.endCompoundChange();
        }
    }

    public static TextEdit editOf(List<Replacement> replacements) {
        MultiTextEdit edit = new MultiTextEdit();
        for (Replacement each : replacements) {
            edit.addChild(new ReplaceEdit(each.span().offset(), each.span().length(), each.text()));
        }
        return edit;
    }

    /** Says in the status line why a command did nothing. */
    public static void explain(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
}
