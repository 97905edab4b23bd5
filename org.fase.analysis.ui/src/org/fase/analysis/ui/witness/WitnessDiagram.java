package org.fase.analysis.ui.witness;

import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.workspace.Subject;

/** Shows a witness in a diagram. Implementations register at the extension point {@code witnessDiagram}. */
public interface WitnessDiagram {
    /**
     * Called on the UI thread.
     *
     * @param stepsTaken how many of {@link Witness#steps()} lead to the state to show
     * @param open whether the user asked for the diagram; if not, only one that shows the subject already follows
     */
    void show(Subject subject, Witness witness, int stepsTaken, boolean open);
}
