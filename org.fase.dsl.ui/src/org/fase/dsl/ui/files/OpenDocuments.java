package org.fase.dsl.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Follows Eclipse's file buffers, which hold the text of every open editor and running refactoring. */
public final class OpenDocuments extends FileBufferAdapter implements IDocumentListener {
    private static final OpenDocuments SHARED = new OpenDocuments(SourceChanges.shared());

    private final SourceChanges changes;
    private final Map<IDocument, OpenDocument> open = new ConcurrentHashMap<>();
    private final Set<IFileBuffer> dirty = ConcurrentHashMap.newKeySet();
    private volatile Consumer<Path> whenOpened = file -> {};

    private OpenDocuments(SourceChanges changes) {
        this.changes = changes;
    }

    public static OpenDocuments shared() {
        return SHARED;
    }

    public void whenOpened(Consumer<Path> listener) {
        whenOpened = listener;
    }

    public void start() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        manager.addFileBufferListener(this);
        Arrays.stream(manager.getFileBuffers()).forEach(this::bufferCreated);
        Arrays.stream(manager.getFileStoreFileBuffers()).forEach(this::bufferCreated);
    }

    public void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
        open.keySet().forEach(document -> document.removePrenotifiedDocumentListener(this));
        open.clear();
    }

    public Optional<OpenDocument> of(IDocument document) {
        return Optional.ofNullable(document).map(open::get);
    }

    public List<OpenDocument> at(Path file) {
        return open.values().stream().filter(each -> each.file().equals(file)).toList();
    }

    public Set<Path> files() {
        return open.values().stream().map(OpenDocument::file).collect(Collectors.toSet());
    }

    public Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        for (OpenDocument each : open.values()) {
            // Of two buffers on one file, the edited one counts.
            boolean counts = each.buffer().isDirty() || !texts.containsKey(each.file());
            if (counts && each.buffer().getStatus().isOK()) {
                texts.put(each.file(), each.document().get());
            }
        }
        return texts;
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            modelOf(buffer).ifPresent(file -> track(new OpenDocument(file, text)));
        }
    }

    private void track(OpenDocument opened) {
        if (open.putIfAbsent(opened.document(), opened) == null) {
            // Notified before any viewer, which repaints from the view that this listener shifts.
            opened.document().addPrenotifiedDocumentListener(this);
            dirtyStateChanged(opened.buffer(), opened.buffer().isDirty());
            whenOpened.accept(opened.file());
        }
    }

    private static Optional<Path> modelOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .filter(store -> WorkspacePaths.isModel(store.getName()))
                .map(store -> org.eclipse.core.filesystem.URIUtil.toPath(store.toURI()))
                .flatMap(location -> WorkspacePaths.pathOf(location.toOSString()));
    }

    /** A save begins with this event, on its own thread, and ends with one of the next three. */
    @Override
    public void stateChanging(IFileBuffer buffer) {
        modelOf(buffer).ifPresent(EncodingDescriber::mayBeSaving);
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        EncodingDescriber.savingIsOver();
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {
        EncodingDescriber.savingIsOver();
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        EncodingDescriber.savingIsOver();
        if (isDirty) {
            dirty.add(buffer);
        } else {
            dirty.remove(buffer);
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        boolean discarded = dirty.remove(buffer);
        for (OpenDocument each : open.values()) {
            if (each.buffer() == buffer) {
                open.remove(each.document());
                each.document().removePrenotifiedDocumentListener(this);
                if (discarded || !buffer.isSynchronized() || !Files.exists(each.file())) {
                    changes.announce(each.file());
                }
            }
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the finished change matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        of(event.getDocument()).ifPresent(edited -> {
            edited.edited(event);
            changes.announce(edited.file());
        });
    }
}
