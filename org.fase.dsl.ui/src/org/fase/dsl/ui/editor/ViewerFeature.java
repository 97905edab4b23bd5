package org.fase.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.PlatformUI;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.platform.UserInterface;

/**
 * Something that lives in a viewer and shows the index of its document. The Generic Editor installs it as a
 * reconciler, but it needs no thread of its own: one background check serves all features.
 */
public abstract class ViewerFeature implements IReconciler, ITextInputListener {
    static {
        UserInterface.later(() -> EditingContext.follow(PlatformUI.getWorkbench()));
    }

    private final Runnable indexListener = this::indexChanged;
    private ITextViewer viewer;
    private Optional<OpenDocument> open = Optional.empty();

    /** Brings the viewer up to date with an index that fits its text exactly. Runs on the UI thread. */
    protected abstract void show(FileIndex index);

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            viewer.removeTextInputListener(this);
            inputDocumentAboutToBeChanged(viewer.getDocument(), null);
            viewer = null;
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
        open.ifPresent(document -> document.removeIndexListener(indexListener));
        open = Optional.empty();
    }

    @Override
    public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
        if (newInput != null) {
            Partitions.install(newInput);
        }
        open = OpenDocuments.shared().of(newInput);
        open.ifPresent(document -> document.addIndexListener(indexListener));
        // Another editor may have had the document indexed already; this one is not fully built yet.
        UserInterface.later(indexListener);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    protected final ITextViewer viewer() {
        return viewer;
    }

    /** None if the viewer has gone, or shows text that is not a file's, as in a comparison. */
    protected final Optional<IndexView> view() {
        return open.map(OpenDocument::view);
    }

    protected final void indexChanged() {
        view().filter(IndexView::isCurrent).map(IndexView::index).ifPresent(this::show);
    }
}
