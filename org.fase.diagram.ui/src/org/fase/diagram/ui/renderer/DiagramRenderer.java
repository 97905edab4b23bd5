package org.fase.diagram.ui.renderer;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.diagram.Diagram;

/** Draws diagrams in place of the built-in view. Implementations register at the extension point {@code renderers}. */
public interface DiagramRenderer {
    /** Whether everything it needs is installed. Called on the UI thread. */
    boolean isAvailable();

    /** Called in a job, which reports what it throws. */
    void show(Diagram diagram, Monitor monitor) throws CoreException, IOException;
}
