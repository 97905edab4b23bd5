package org.fase.analysis.result;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * What a transition does.
 *
 * @param actionName the visible action; for a tau the action that was hidden, or none; for a time step none
 * @param urgentActions the actions a time step cannot refuse, sorted; empty for a full time step and for actions
 * @param ownAction for an {@code in} or {@code out} of a witness, the action that was relabelled to it; otherwise empty.
 *     It is a remark for the reader, and plays no part in equality.
 */
public record Label(Kind kind, ActionName actionName, List<ActionName> urgentActions, String ownAction) {
    public static final Label IN = visible("in");
    public static final Label OUT = visible("out");
    public static final Label OMEGA = visible("omega");
    public static final Label TAU = hidden("");
    public static final Label FULL_TIME_STEP = timeStep(List.of());

    /** The four kinds of transition. */
    public enum Kind {
        VISIBLE,
        TAU,
        FULL_TIME_STEP,
        CONDITIONAL_TIME_STEP
    }

    public Label {
        urgentActions = List.copyOf(urgentActions.size() < 2 ? urgentActions : new TreeSet<>(urgentActions));
    }

    /** From actions that are given as text, such as {@code move(2)}. */
    public Label(Kind kind, String action, List<String> urgent, String ownAction) {
        this(
                kind,
                ActionName.parse(action),
                urgent.stream().map(ActionName::parse).toList(),
                ownAction);
    }

    public Label(Kind kind, String action, List<String> urgent) {
        this(kind, action, urgent, "");
    }

    public static Label visible(String action) {
        return new Label(Kind.VISIBLE, action, List.of());
    }

    /** The tau that an action becomes when it is hidden. */
    public static Label hidden(String action) {
        return new Label(Kind.TAU, action, List.of());
    }

    /** The time step that refuses everything but the urgent actions. */
    public static Label timeStep(Collection<String> urgent) {
        return refusingAllBut(urgent.stream().map(ActionName::parse).toList());
    }

    /** As {@link #visible}, for an action that is at hand as data. */
    public static Label performing(ActionName action) {
        return new Label(Kind.VISIBLE, action, List.of(), "");
    }

    /** As {@link #hidden}, for an action that is at hand as data. */
    public static Label hiding(ActionName action) {
        return new Label(Kind.TAU, action, List.of(), "");
    }

    /** As {@link #timeStep}, for actions that are at hand as data. */
    public static Label refusingAllBut(List<ActionName> urgent) {
        return new Label(
                urgent.isEmpty() ? Kind.FULL_TIME_STEP : Kind.CONDITIONAL_TIME_STEP, ActionName.NONE, urgent, "");
    }

    /** This label, with the action that was relabelled to it. */
    public Label relabelledFrom(String original) {
        return new Label(kind, actionName, urgentActions, original);
    }

    /** The text of {@link #actionName()}. */
    public String action() {
        return actionName.toString();
    }

    /** The texts of {@link #urgentActions()}. */
    public List<String> urgent() {
        // A view, as searches ask for it at every time step.
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return urgentActions.get(index).toString();
            }

            @Override
            public int size() {
                return urgentActions.size();
            }
        };
    }

    public boolean isTimeStep() {
        return kind == Kind.FULL_TIME_STEP || kind == Kind.CONDITIONAL_TIME_STEP;
    }

    /** The label as an observer sees it: a tau does not tell which action it was. */
    public Label observable() {
        return kind == Kind.TAU ? TAU : this;
    }

    /** As {@link #toString()}, but a hidden action shows as {@code tau[move(2)]}, and an own one as {@code in[ask]}. A step of an
     * algorithm shows as its phrase.
     */
    public String detailed() {
        if (actionName.isPhrase()) {
            return action();
        }
        String remark = kind == Kind.TAU ? action() : ownAction;
        return remark.isEmpty() ? toString() : this + "[" + remark + "]";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Label label
                && kind == label.kind
                && actionName.equals(label.actionName)
                && urgentActions.equals(label.urgentActions);
    }

    @Override
    public int hashCode() {
        return (kind.ordinal() * 31 + actionName.hashCode()) * 31 + urgentActions.hashCode();
    }

    /** As in a trace: {@code in}, {@code move(2)}, {@code tau}, {@code 1} or <code>1-{in,out}</code>. */
    @Override
    public String toString() {
        return switch (kind) {
            case VISIBLE -> action();
            case TAU -> "tau";
            case FULL_TIME_STEP -> "1";
            case CONDITIONAL_TIME_STEP -> "1-{" + String.join(",", urgent()) + "}";
        };
    }
}
