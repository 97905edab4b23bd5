package org.fase.analysis.term;

import org.fase.analysis.result.Label;

/** An action with its indices. One that was hidden is a tau, but remembers what it was. */
public final class Action {
    public static final Action TAU = new Action("tau");
    public static final Action OMEGA = new Action("omega");

    private final String name;
    private final long[] indices;
    private final String text;
    private final boolean hidden;

    public Action(String name, long... indices) {
        this.name = name;
        this.indices = indices;
        this.text = indices.length == 0 ? name : name + CallText.arguments(indices, ",");
        this.hidden = false;
    }

    private Action(Action visible) {
        this.name = visible.name;
        this.indices = visible.indices;
        this.text = visible.text;
        this.hidden = true;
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

    /** The tau that this visible action becomes. */
    Action hide() {
        return new Action(this);
    }

    String name() {
        return name;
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
