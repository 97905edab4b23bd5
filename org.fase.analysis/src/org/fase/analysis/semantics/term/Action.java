package org.fase.analysis.semantics.term;

import java.util.Optional;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;

/**
 * An action with its indices. One that was hidden is a tau, but remembers what it was. One that was renamed remembers
 * its former name too, though only for display: that plays no part in equality.
 */
public final class Action {
    public static final Action TAU = new Action("tau");
    public static final Action OMEGA = new Action("omega");

    private final ActionName name;
    private final boolean hidden;
    private final String formerName;

    public Action(String name, long... indices) {
        this(ActionName.of(name, indices));
    }

    Action(ActionName name) {
        this(name, false, null);
    }

    private Action(ActionName name, boolean hidden, String formerName) {
        this.name = name;
        this.hidden = hidden;
        this.formerName = formerName;
    }

    public static Action of(ActionName name) {
        return new Action(name);
    }

    /** The tau that an action of that name becomes when it is hidden. */
    public static Action hidden(ActionName name) {
        return new Action(name, true, null);
    }

    public boolean isTau() {
        return hidden || name().equals(TAU.name());
    }

    public Label label() {
        if (hidden) {
            return Label.hiding(name);
        }
        return isTau() ? Label.TAU : Label.performing(name);
    }

    /** Without the indices. */
    public String name() {
        return name.name();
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
        return isTau() ? new Action(original.name, true, null) : new Action(name, false, original.name.toString());
    }

    /** All taus look alike to an observer. */
    Action observable() {
        return hidden ? TAU : this;
    }

    ActionName withIndices() {
        return name;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Action action && hidden == action.hidden && name.equals(action.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return observable().name.toString();
    }
}
