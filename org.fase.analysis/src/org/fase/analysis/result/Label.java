package org.fase.analysis.result;

import java.util.Collection;
import java.util.List;

/**
 * What a transition does.
 *
 * @param action the visible action; for a tau the action that was hidden, or empty; for a time step empty
 * @param urgent the actions a time step cannot refuse, sorted; empty for a full time step and for actions
 * @param ownAction for an {@code in} or {@code out} of a witness, the action that was relabelled to it; otherwise empty.
 *     It is a remark for the reader, and plays no part in equality.
 */
public record Label(Kind kind, String action, List<String> urgent, String ownAction) {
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
        urgent = List.copyOf(urgent.stream().distinct().sorted().toList());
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
        return new Label(urgent.isEmpty() ? Kind.FULL_TIME_STEP : Kind.CONDITIONAL_TIME_STEP, "", List.copyOf(urgent));
    }

    /** This label, with the action that was relabelled to it. */
    public Label relabelledFrom(String original) {
        return new Label(kind, action, urgent, original);
    }

    public boolean isTimeStep() {
        return kind == Kind.FULL_TIME_STEP || kind == Kind.CONDITIONAL_TIME_STEP;
    }

    /** The label as an observer sees it: a tau does not tell which action it was. */
    public Label observable() {
        return kind == Kind.TAU ? TAU : this;
    }

    /** As {@link #toString()}, but a hidden action shows as {@code tau[move(2)]}, and an own one as {@code in[ask]}. */
    public String detailed() {
        String remark = kind == Kind.TAU ? action : ownAction;
        return remark.isEmpty() ? toString() : this + "[" + remark + "]";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Label label
                && kind == label.kind
                && action.equals(label.action)
                && urgent.equals(label.urgent);
    }

    @Override
    public int hashCode() {
        return (kind.ordinal() * 31 + action.hashCode()) * 31 + urgent.hashCode();
    }

    /** As in a trace: {@code in}, {@code move(2)}, {@code tau}, {@code 1} or <code>1-{in,out}</code>. */
    @Override
    public String toString() {
        return switch (kind) {
            case VISIBLE -> action;
            case TAU -> "tau";
            case FULL_TIME_STEP -> "1";
            case CONDITIONAL_TIME_STEP -> "1-{" + String.join(",", urgent) + "}";
        };
    }
}
