package org.fase.analysis.graph;

import org.fase.analysis.result.Label;

/** The actions that a response process may have: in, out and tau. */
public final class ResponseActions {
    private ResponseActions() {}

    public static boolean isForeign(Label label) {
        return label.kind() == Label.Kind.VISIBLE && !label.equals(Label.IN) && !label.equals(Label.OUT);
    }
}
