package org.fase.analysis.graph;

import org.fase.analysis.result.Label;

/** The actions that a response process may have: in, out and tau. */
public final class ResponseActions {
    private ResponseActions() {}

    /** How a transition changes the number of pending requests. */
    public static int pendingChange(Label label) {
        return (label.equals(Label.IN) ? 1 : 0) - (label.equals(Label.OUT) ? 1 : 0);
    }

    public static boolean isForeign(Label label) {
        return label.kind() == Label.Kind.VISIBLE && !label.equals(Label.IN) && !label.equals(Label.OUT);
    }
}
