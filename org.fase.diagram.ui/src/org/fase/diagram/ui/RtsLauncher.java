package org.fase.diagram.ui;

import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.fase.diagram.ui.view.DiagramView;
import org.fase.diagram.ui.view.Scene;

/** Opens a .rts file as it was saved. It uses the built-in view, because a double-click should create no files. */
public final class RtsLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        Path file = location.toPath();
        DiagramView.open(true)
                .ifPresent(view -> view.load(
                        "Drawing " + file.getFileName(), (page, monitor) -> Scene.saved(file, page, monitor)));
    }
}
