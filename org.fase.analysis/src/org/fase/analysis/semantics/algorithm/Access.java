package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.semantics.term.Action;

/**
 * A step that a process takes together with a variable or a channel. Its action is named by what the user reads for it.
 *
 * @param found the value that is read, or the message that is received
 * @param left the value that is written, or the message that is sent
 */
record Access(SharedCell cell, Optional<List<Long>> found, Optional<List<Long>> left, String text) {
    /** All accesses are actions of this name, which no model can write. */
    static final String FAMILY = "shared access";

    static Access read(String process, SharedCell cell, List<Long> value) {
        return new Access(
                cell,
                Optional.of(value),
                Optional.empty(),
                process + " reads " + cell.name() + " = " + cell.spell(value));
    }

    static Access write(String process, SharedCell cell, List<Long> value) {
        return new Access(
                cell, Optional.empty(), Optional.of(value), process + ": " + cell.name() + " := " + cell.spell(value));
    }

    static Access atomic(String process, SharedCell cell, List<Long> before, List<Long> after) {
        boolean changes = !before.equals(after);
        return new Access(
                cell,
                Optional.of(before),
                changes ? Optional.of(after) : Optional.empty(),
                process + ": atomic {" + cell.name() + " = " + cell.spell(before)
                        + (changes ? ", " + cell.name() + " := " + cell.spell(after) : "") + "}");
    }

    static Access send(String process, SharedCell cell, List<Long> message) {
        return new Access(
                cell, Optional.empty(), Optional.of(message), process + ": send " + cell.name() + cell.spell(message));
    }

    static Access receive(String process, SharedCell cell, List<Long> message) {
        return new Access(
                cell,
                Optional.of(message),
                Optional.empty(),
                process + ": receive " + cell.name() + cell.spell(message));
    }

    Action action() {
        return Action.of(ActionName.phrase(FAMILY, text));
    }
}
