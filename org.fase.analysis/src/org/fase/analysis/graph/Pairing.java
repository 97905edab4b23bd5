package org.fase.analysis.graph;

import java.util.function.Predicate;
import org.fase.analysis.result.Label;

/** Which actions are requests, and which are responses. The k-th response answers the k-th request. */
public record Pairing(Predicate<Label> requests, Predicate<Label> responses) {
    /** That of a response process. */
    public static final Pairing IN_AND_OUT = new Pairing(Label.IN::equals, Label.OUT::equals);

    /** How a transition changes the number of pending requests. */
    public int pendingChange(Label label) {
        return (requests.test(label) ? 1 : 0) - (responses.test(label) ? 1 : 0);
    }

    /** Whether the label is a visible action that is neither a request nor a response. */
    public boolean isForeign(Label label) {
        return label.kind() == Label.Kind.VISIBLE && !requests.test(label) && !responses.test(label);
    }

    /** Whether the label is a time step that a user who takes responses at once does not allow. */
    public boolean withholdsResponse(Label label) {
        return label.urgentActions().stream().map(Label::performing).anyMatch(responses);
    }
}
