package org.fase.dsl.ui.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;

/** Announces that a file's text is no longer what it was. */
public final class SourceChanges {
    private static final SourceChanges SHARED = new SourceChanges();

    private final ListenerList<Consumer<Path>> listeners = new ListenerList<>();

    private SourceChanges() {}

    public static SourceChanges shared() {
        return SHARED;
    }

    public void addListener(Consumer<Path> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Path> listener) {
        listeners.remove(listener);
    }

    public void announce(Path file) {
        for (Consumer<Path> listener : listeners) {
            SafeRunner.run(() -> listener.accept(file));
        }
    }
}
