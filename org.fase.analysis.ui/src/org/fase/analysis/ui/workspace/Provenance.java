package org.fase.analysis.ui.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.fase.analysis.Fase;
import org.fase.dsl.ui.files.Sources;

/**
 * The files that a result was computed from, and when. The moment is taken before they are read, so an edit during
 * the analysis counts too.
 */
public record Provenance(Set<Path> files, long moment) {
    private static final AtomicLong CLOCK = new AtomicLong();
    private static final Map<Path, Long> LAST_CHANGE = new ConcurrentHashMap<>();
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    static {
        Sources.addChangeListener(Provenance::changed);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(Provenance::noteSavedRts, IResourceChangeEvent.POST_CHANGE);
    }

    public static Provenance now(Collection<Path> files) {
        return new Provenance(Set.copyOf(files), CLOCK.get());
    }

    /** Runs the listener on the UI thread after each change to any source, for as long as the control lives. */
    public static void watch(Control owner, Runnable listener) {
        Display display = owner.getDisplay();
        Runnable relay = () -> display.asyncExec(() -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        });
        LISTENERS.add(relay);
        owner.addDisposeListener(event -> LISTENERS.remove(relay));
    }

    /** Runs the listener on any thread after each change to any source. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public Provenance including(Collection<Path> more) {
        return new Provenance(
                Stream.concat(files.stream(), more.stream()).collect(Collectors.toUnmodifiableSet()), moment);
    }

    /** A file that has changed since, if there is one. */
    public Optional<Path> changedFile() {
        return files.stream()
                .filter(file -> LAST_CHANGE.getOrDefault(file, 0L) > moment)
                .findAny();
    }

    private static void changed(Path file) {
        LAST_CHANGE.put(file, CLOCK.incrementAndGet());
        LISTENERS.forEach(Runnable::run);
    }

    /** The editor reports on models only. */
    private static void noteSavedRts(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                IResource resource = delta.getResource();
                boolean differs =
                        delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (differs && Fase.isSavedGraph(resource.getName()) && resource.getLocation() != null) {
                    changed(resource.getLocation().toPath());
                }
                return true;
            });
        } catch (CoreException e) {
            ILog.of(Provenance.class).log(e.getStatus());
        }
    }
}
