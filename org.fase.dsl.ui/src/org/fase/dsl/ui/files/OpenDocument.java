package org.fase.dsl.ui.files;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ui.platform.UserInterface;

/** A model whose text is in memory, with what was last found out about it. */
public final class OpenDocument {
    private final Path file;
    private final ITextFileBuffer buffer;
    private final IDocument document;
    private final ListenerList<Runnable> indexListeners = new ListenerList<>();
    private final AtomicReference<IndexView> view;

    OpenDocument(Path file, ITextFileBuffer buffer) {
        this.file = file;
        this.buffer = buffer;
        document = buffer.getDocument();
        view = new AtomicReference<>(IndexView.none(file));
    }

    public Path file() {
        return file;
    }

    public IDocument document() {
        return document;
    }

    /** The latest index, as far as it still fits the text. Never waits. */
    public IndexView view() {
        return view.get();
    }

    /** The listener runs on the UI thread whenever the index has caught up with the text. */
    public void addIndexListener(Runnable listener) {
        indexListeners.add(listener);
    }

    public void removeIndexListener(Runnable listener) {
        indexListeners.remove(listener);
    }

    /** Takes over the index, unless the text has changed since: then a newer one is on its way. */
    public void offer(FileIndex index) {
        UserInterface.later(() -> {
            if (document.get().equals(index.text())) {
                view.set(IndexView.of(index));
                indexListeners.forEach(listener -> SafeRunner.run(listener::run));
            }
        });
    }

    ITextFileBuffer buffer() {
        return buffer;
    }

    void edited(DocumentEvent event) {
        int inserted = event.getText() == null ? 0 : event.getText().length();
        view.updateAndGet(before -> before.afterEdit(event.getOffset(), event.getLength(), inserted));
    }
}
