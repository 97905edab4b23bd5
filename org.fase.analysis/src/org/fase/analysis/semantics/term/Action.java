package org.fase.analysis.semantics.term;

import java.util.Arrays;
import java.util.Optional;
import org.fase.analysis.result.Label;

/**
 * An action with its indices. One that was hidden is a tau, but remembers what it was. One that was renamed remembers
 * its former name too, though only for display: that plays no part in equality.
 */
public final class Action {
    public static final Action TAU = new Action("tau");
    public static final Action OMEGA = new Action("omega");

    private final String name;
    private final long[] indices;
    private final String text;
    private final boolean hidden;
    private final String formerName;

    public Action(String name, long... indices) {
        this.name = name;
        this.indices = indices.clone();
        this.text = CallText.spell(name, indices, ",");
        this.hidden = false;
        this.formerName = null;
    }

    private Action(Action shown, boolean hidden, String formerName) {
        this.name = shown.name;
        this.indices = shown.indices;
        this.text = shown.text;
        this.hidden = hidden;
        this.formerName = formerName;
    }

    /** The visible action that prints as this text. */
    static Action ofText(String text) {
        int open = text.indexOf('(');
        if (open < 0) {
            return new Action(text);
        }
        String[] indices = text.substring(open + 1, text.length() - 1).split(",");
        return new Action(
                text.substring(0, open),
                Arrays.stream(indices).mapToLong(Long::parseLong).toArray());
    }

    public boolean isTau() {
        return hidden || name.equals(TAU.name);
    }

    public Label label() {
        if (hidden) {
            return Label.hidden(text);
        }
        return isTau() ? Label.TAU : Label.visible(text);
    }

    /** Without the indices. */
    public String name() {
        return name;
    }

    /** What a visible action was before the last relabelling that changed it. */
    public Optional<String> formerName() {
        return Optional.ofNullable(formerName);
    }

    /** This action as the image of another, unless it is already known to come from one. */
    Action renamedFrom(Action original) {
        if (hidden || formerName != null || equals(original)) {
            return this;
        }
        return isTau() ? new Action(original, true, null) : new Action(this, false, original.text);
    }

    /** All taus look alike to an observer. */
    Action observable() {
        return hidden ? TAU : this;
    }

    long[] indices() {
        return indices;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Action action && hidden == action.hidden && text.equals(action.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return hidden ? TAU.text : text;
    }
}
