package org.fase.diagram.ui;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.source.Graphs;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.view.DiagramView;
import org.fase.diagram.ui.view.Scene;

/** Opens a .rts file as it was saved. It uses the built-in view, because a double-click should create no files. */
public final class RtsLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        Path file = location.toPath();
        DiagramView.open(true)
                .ifPresent(view -> view.load("Drawing " + file.getFileName(), (flow, work) -> {
                    Model model = Fase.load(file, Map.of(), work.limits(), work.monitor());
                    Graphs source = model.graphs();
                    DiagramRequest request =
                            new DiagramRequest(file, model.processes().get(0), Map.of(), source.kind(), false);
                    return Scene.of(request, source, request.load(source, work), flow, work);
                }));
    }
}
