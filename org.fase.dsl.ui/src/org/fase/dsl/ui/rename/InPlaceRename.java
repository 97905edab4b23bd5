package org.fase.dsl.ui.rename;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedModeUI.ExitFlags;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ltk.core.refactoring.CreateChangeOperation;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.platform.UserInterface;

/**
 * Lets the user type a new name over the old one, while its other occurrences follow. That typing is only a preview: it
 * is taken back at the end, so that the renaming proper is one change to all files, or none.
 */
final class InPlaceRename implements ILinkedModeListener, LinkedModeUI.IExitPolicy {
    /** Each key edits every linked occurrence, so only the nearest ones follow. */
    private static final int MOST_LINKED = 200;

    private static final List<Integer> CARET_EVENTS = List.of(SWT.MouseUp, SWT.KeyDown);

    private static final Map<IDocument, InPlaceRename> UNDER_WAY = new HashMap<>();

    private final ITextEditor editor;
    private final ITextViewer viewer;
    private final IDocument document;
    private final RenameSearch search;
    private final LinkedModeModel model = new LinkedModeModel();
    private final LinkedPositionGroup group = new LinkedPositionGroup();
    private final Map<LinkedPosition, String> originalNames = new IdentityHashMap<>();
    private final String originalText;
    private final Point originalSelection;
    private final ITextListener onText = event -> showAdvice();
    private final Listener onCaretMoved = event -> cancelIfCaretLeft();
    private LinkedPosition typed;
    private Consumer<String> whenLeft;

    InPlaceRename(ITextEditor editor, RenameSearch search) {
        this.editor = editor;
        this.search = search;
        whenLeft = name -> search.cancel();
        viewer = editor.getAdapter(ITextViewer.class);
        document = viewer.getDocument();
        originalText = document.get();
        originalSelection = viewer.getSelectedRange();
    }

    static Optional<InPlaceRename> underWayIn(IDocument document) {
        return Optional.ofNullable(UNDER_WAY.get(document));
    }

    void start(List<Span> occurrences) {
        try {
            link(occurrences);
            model.addGroup(group);
            model.forceInstall();
        } catch (BadLocationException e) {
            throw new IllegalStateException("The occurrences belong to another text", e);
        }
        DocumentUndoManagerRegistry.getDocumentUndoManager(document).commit();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setExitPolicy(this);
        mode.enter();
        model.addLinkingListener(this);
        UNDER_WAY.put(document, this);
        viewer.addTextListener(onText);
        CARET_EVENTS.forEach(type -> viewer.getTextWidget().addListener(type, onCaretMoved));
        showAdvice();
    }

    void continueInDialog() {
        whenLeft = name -> search.await().ifPresent(refactoring -> RenameWizard.open(editor, refactoring, name));
        model.exit(NONE);
    }

    /** Linked mode would go on until the next edit, which could then not be told from the preview. */
    private void cancelIfCaretLeft() {
        int caret = viewer.getSelectedRange().x;
        if (!model.anyPositionContains(caret)) {
            int growth = originalNames.entrySet().stream()
                    .filter(name -> name.getKey().offset < caret)
                    .mapToInt(name -> name.getKey().length - name.getValue().length())
                    .sum();
            model.exit(NONE);
            viewer.setSelectedRange(caret - growth, 0);
        }
    }

    private void link(List<Span> occurrences) throws BadLocationException {
        int caret = originalSelection.x;
        List<Span> nearestFirst = occurrences.stream()
                .sorted(Comparator.comparingInt(span -> span.touches(caret) ? 0 : Math.abs(span.offset() - caret)))
                .limit(MOST_LINKED)
                .toList();
        typed = new LinkedPosition(
                document, nearestFirst.get(0).offset(), nearestFirst.get(0).length(), 0);
        group.addPosition(typed);
        for (Span span : nearestFirst.subList(1, nearestFirst.size())) {
            group.addPosition(new LinkedPosition(document, span.offset(), span.length(), LinkedPositionGroup.NO_STOP));
        }
        for (LinkedPosition name : group.getPositions()) {
            originalNames.put(name, name.getContent());
        }
    }

    private String typedName() {
        try {
            return typed.getContent().strip();
        } catch (BadLocationException textWasReplaced) {
            return "";
        }
    }

    private void showAdvice() {
        Optional<String> objection = search.soFar()
                .filter(refactoring -> !typedName().isEmpty())
                .flatMap(refactoring -> refactoring.obstacle().or(() -> refactoring.objection(typedName())));
        tell(objection.isPresent(), objection.orElse("Enter renames in all files; Esc cancels."));
    }

    private void tell(boolean isError, String message) {
        IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
        line.setMessage(!isError, null, null);
        line.setMessage(isError, message, null);
    }

    @Override
    public ExitFlags doExit(LinkedModeModel linked, VerifyEvent key, int offset, int length) {
        if (key.character == SWT.CR || key.character == SWT.LF || key.character == SWT.ESC) {
            if (key.character != SWT.ESC) {
                whenLeft = name -> search.await().ifPresent(refactoring -> rename(refactoring, name));
            }
            // Left to itself the mode would end later, perhaps after the next keys.
            model.exit(NONE);
            return new ExitFlags(NONE, false);
        }
        LinkedPosition at = model.findPosition(new LinkedPosition(document, offset, length));
        if (at != null && length == 0) {
            // Deleting past the name's ends would change the text around it.
            key.doit &= !(key.character == SWT.BS && offset == at.offset);
            key.doit &= !(key.character == SWT.DEL && offset == at.offset + at.length);
        }
        return null;
    }

    @Override
    public void left(LinkedModeModel linked, int flags) {
        UNDER_WAY.remove(document);
        viewer.removeTextListener(onText);
        if (viewer.getTextWidget() == null) {
            return;
        }
        CARET_EVENTS.forEach(type -> viewer.getTextWidget().removeListener(type, onCaretMoved));
        if ((flags & EXTERNAL_MODIFICATION) != 0 || !onlyNamesChanged()) {
            tell(true, "Another edit ended the renaming. Undo takes back what was typed.");
            return;
        }
        String name = typedName();
        takeTypingBack();
        tell(false, null);
        UserInterface.later(() -> whenLeft.accept(name));
    }

    private boolean onlyNamesChanged() {
        StringBuilder restored = new StringBuilder(document.get());
        LinkedPosition[] names = group.getPositions();
        Arrays.sort(names, Comparator.comparingInt(name -> -name.offset));
        for (LinkedPosition name : names) {
            String original = originalNames.get(name);
            restored.replace(Math.min(name.offset, restored.length()), name.offset + name.length, original);
        }
        return originalText.contentEquals(restored);
    }

    /** By undoing, so that a file that was saved before counts as saved again. */
    private void takeTypingBack() {
        IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        try {
            while (!document.get().equals(originalText) && history.undoable()) {
                history.undo();
            }
        } catch (ExecutionException e) {
            ILog.of(InPlaceRename.class).error("The typed name could not be undone", e);
        }
        if (!document.get().equals(originalText)) {
            // The undo history was too short.
            document.set(originalText);
        }
        viewer.setSelectedRange(originalSelection.x, originalSelection.y);
    }

    /** Objections and warnings are left to the dialog, where the user can answer them. */
    private void rename(RenameRefactoring refactoring, String name) {
        if (name.equals(refactoring.oldName())) {
            return;
        }
        refactoring.setNewName(name);
        if (!refactoring.checkFinalConditions(new NullProgressMonitor()).isOK()) {
            RenameWizard.open(editor, refactoring, name);
            return;
        }
        PerformChangeOperation change = new PerformChangeOperation(new CreateChangeOperation(refactoring));
        change.setUndoManager(RefactoringCore.getUndoManager(), refactoring.getName());
        try {
            ResourcesPlugin.getWorkspace().run(change, new NullProgressMonitor());
            RefactoringStatus validation = change.getValidationStatus();
            if (validation != null && validation.hasFatalError()) {
                tell(true, validation.getMessageMatchingSeverity(RefactoringStatus.FATAL));
            }
        } catch (CoreException e) {
            UserInterface.showFailure(refactoring.oldName() + " could not be renamed.", e);
        }
    }

    @Override
    public void suspend(LinkedModeModel linked) {
        // A template inside the name leaves the renaming as it is.
    }

    @Override
    public void resume(LinkedModeModel linked, int flags) {
        // As for suspend.
    }
}
