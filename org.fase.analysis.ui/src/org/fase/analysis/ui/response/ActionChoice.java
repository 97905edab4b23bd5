package org.fase.analysis.ui.response;

import java.util.Collections;
import java.util.Optional;
import org.fase.analysis.result.ActionName;

/**
 * What the user can pick as a request or a response: one action, or the family of all that have its name and as many indices.
 *
 * @param member empty for the whole family
 */
record ActionChoice(String name, int indexCount, Optional<ActionName> member) {
    static ActionChoice of(ActionName action) {
        return new ActionChoice(
                action.name(), action.indexCount(), Optional.of(action).filter(each -> each.indexCount() > 0));
    }

    /** An action without indices is its own family. */
    ActionChoice family() {
        return new ActionChoice(name, indexCount, Optional.empty());
    }

    boolean isFamily() {
        return member.isEmpty();
    }

    /** As it is written in a model: {@code read(0,1)}, or {@code read(*, *)} for its family. */
    @Override
    public String toString() {
        return member.map(ActionName::toString)
                .orElse(
                        indexCount == 0
                                ? name
                                : name + "(" + String.join(", ", Collections.nCopies(indexCount, "*")) + ")");
    }
}
