package org.fase.sirius;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Diagrams;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.SavedExcerpt;

/**
 * Redraws an excerpt with more states. The graph is built again from the source that the excerpt names, so an open
 * diagram holds no large graph in memory, and one from an earlier day can be expanded too.
 */
final class Expansion {
    private Expansion() {}

    static void around(State state) {
        int number = state.getNumber();
        start(
                (TransitionSystem) state.eContainer(),
                (diagram, monitor) -> diagram.expanded(number, monitor),
                OptionalInt.of(number));
    }

    static void everywhere(TransitionSystem shown) {
        start(shown, Diagram::expanded, OptionalInt.empty());
    }

    private static void start(
            TransitionSystem shown, BiFunction<Diagram, Monitor, Diagram> expand, OptionalInt selected) {
        SiriusRenderer renderer = new SiriusRenderer(selected, settings(shown));
        SavedExcerpt excerpt = new SavedExcerpt(
                EcoreUtil.copy(shown), location(shown.eResource().getURI()));
        Diagrams.show(
                "Expanding the diagram of " + shown.getProcess(),
                monitor -> expand.apply(DiagramRequest.resume(excerpt, monitor), monitor),
                renderer);
    }

    private static Optional<ViewSettings> settings(TransitionSystem shown) {
        try {
            Optional<Sirius> session = Sirius.holding(shown);
            return session.isPresent() ? session.get().diagram().map(ViewSettings::of) : Optional.empty();
        } catch (CoreException e) {
            ILog.of(Expansion.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    private static Path location(URI uri) {
        if (!uri.isPlatformResource()) {
            return Path.of(uri.toFileString());
        }
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(uri.toPlatformString(true)));
        return file.getLocation().toPath();
    }
}
