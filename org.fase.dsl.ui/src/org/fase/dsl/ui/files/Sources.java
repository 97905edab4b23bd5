package org.fase.dsl.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.source.Encodings;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/** Model files as the user sees them: an open editor's text counts, saved or not. Files are absolute paths. */
public final class Sources {
    private static final String IMPORT = "import";

    private Sources() {}

    /** The current text of every model that is open in an editor. Any thread. */
    public static Map<Path, String> unsavedTexts() {
        return OpenDocuments.shared().texts();
    }

    /** Loads and checks the file within the preferred limits. Not for the UI thread. */
    public static LoadedModel load(Path file) {
        return load(file, CancelIndicator.NullImpl);
    }

    /** As {@link #load(Path)}; throws a {@link java.util.concurrent.CancellationException} once cancelled. */
    public static LoadedModel load(Path file, CancelIndicator cancel) {
        return ModelLoader.load(file, unsavedTexts(), LanguagePreferences.limits(), cancel);
    }

    /** The text of each model, in the workspace or an editor, that has the word import in it. Not for the UI thread. */
    public static Map<Path, String> possibleImporters(IProgressMonitor monitor) throws CoreException {
        Map<Path, String> texts = new TreeMap<>(unsavedTexts());
        for (Path file : WorkspacePaths.all()) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            texts.computeIfAbsent(file, Sources::importingTextOnDisk);
        }
        texts.values().removeIf(text -> !text.contains(IMPORT));
        return texts;
    }

    private static String importingTextOnDisk(Path file) {
        try {
            boolean tooLarge = Files.size(file) > LanguagePreferences.limits().maxFileBytes();
            String text = tooLarge ? "" : Encodings.decode(Files.readAllBytes(file));
            return text.contains(IMPORT) ? text : "";
        } catch (IOException unreadable) {
            return "";
        }
    }

    public static Optional<IFile> workspaceFile(Path file) {
        return WorkspacePaths.inWorkspace(file).stream().findFirst();
    }

    /** Opens the file and selects the range. Call on the UI thread. */
    public static void reveal(Path file, int offset, int length) {
        reveal(file, offset, length, true);
    }

    /** As {@link #reveal(Path, int, int)}, but the keyboard stays where it is unless {@code activate} is set. */
    public static void reveal(Path file, int offset, int length, boolean activate) {
        Editors.open(file, activate).ifPresent(editor -> editor.selectAndReveal(offset, length));
    }

    /**
     * Tells the listener, on any thread, of each model whose text changes: by typing, reverting, closing without
     * saving, or a change, move or deletion on disk. Saving changes no text.
     */
    public static void addChangeListener(Consumer<Path> listener) {
        SourceChanges.shared().addListener(listener);
    }

    public static void removeChangeListener(Consumer<Path> listener) {
        SourceChanges.shared().removeListener(listener);
    }
}
