package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.graph.io.RtsModels;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.rts.Graph;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.picture.Typeface;
import org.fase.presentation.report.Phrases;

/** The words and labels of a diagram, the same in every renderer. */
public final class Notation {
    /** Stands for a number of states or hidden transitions that is not known, as exploring stopped short. */
    static final int UNEXPLORED = RtsFiles.UNEXPLORED;

    private static final double WIDEST_LABEL = 220;
    private static final double WIDEST_PHRASE = 340;
    private static final double WIDEST_TOOLTIP = 480;
    private static final int MOST_TOOLTIP_LINES = 16;

    private Notation() {}

    /** As {@code in}, {@code τ[move(1)]}, {@code 1} or <code>1−{in,out}</code>; a very long one is cut short. */
    public static String label(Transition transition) {
        return Typeface.shortened(
                fullLabel(transition), DiagramStyle.LABEL_SIZE, isPhrase(transition) ? WIDEST_PHRASE : WIDEST_LABEL);
    }

    /** The state's number, followed by how many of its transitions are hidden if any are: {@code 12 +3}. */
    public static String label(State state) {
        return state.getNumber() + (state.getHiddenTransitions() == 0 ? "" : " " + hidden(state));
    }

    /** A line of facts, then the term if it is known. */
    public static String describe(State state) {
        List<String> facts = new ArrayList<>();
        if (state.eContainer() instanceof TransitionSystem system && system.getInitial() == state) {
            facts.add("initial");
        }
        if (state.getPending() >= 0) {
            facts.add(Phrases.count(state.getPending(), "pending request"));
        }
        if (state.getHiddenTransitions() > 0) {
            facts.add(Phrases.count(state.getHiddenTransitions(), "hidden transition"));
        }
        if (state.getHiddenTransitions() == UNEXPLORED) {
            facts.add("not explored");
        }
        return "State " + state.getNumber() + (facts.isEmpty() ? "" : ": " + String.join(", ", facts))
                + (state.getTerm() == null ? "" : "\n" + state.getTerm());
    }

    /** The description in lines that fit on any screen. Of a very long term it has the start. */
    public static String tooltip(State state) {
        List<String> lines = describe(state)
                .lines()
                .flatMap(line -> Typeface.lines(line, DiagramStyle.LABEL_SIZE, WIDEST_TOOLTIP).stream())
                .toList();
        return lines.size() <= MOST_TOOLTIP_LINES
                ? String.join("\n", lines)
                : String.join("\n", lines.subList(0, MOST_TOOLTIP_LINES)) + " …";
    }

    public static String describe(Transition transition) {
        String action = transition.getAction();
        String what = switch (transition.getKind()) {
            case ACTION -> "the action " + action;
            case TAU ->
                action == null ? "an internal action" : (isPhrase(transition) ? "" : "the hidden action ") + action;
            case FULL_STEP -> action == null ? "a full time step" : "the full time steps " + action;
            case CONDITIONAL_STEP ->
                (action == null ? "a time step" : "the time steps " + action) + " that cannot refuse "
                        + Phrases.list(transition.getUrgent());
        };
        return "From state " + transition.getSource().getNumber() + " to state "
                + transition.getTarget().getNumber() + ": " + what;
    }

    /** As {@code Pipe (N = 1): reduced RTS, minimized}. */
    public static String title(TransitionSystem system) {
        Map<String, Long> constants = new LinkedHashMap<>();
        system.getConstants().forEach(constant -> constants.put(constant.getName(), constant.getValue()));
        String graph = switch (system.getGraph()) {
            case RTS -> "RTS";
            case REDUCED -> "reduced RTS";
            case FULL_STEPS -> "full time steps only";
            case UNTIMED -> "untimed graph";
        };
        return (system.getProcess() == null ? "" : Phrases.subject(system.getProcess(), constants) + ": ")
                + graph
                + (system.isMinimized() ? ", minimized" : "");
    }

    /** The size of the graph, how much of it is hidden, and which cycle is highlighted. */
    public static String summary(TransitionSystem system) {
        String cycle = switch (system.getCycleKind()) {
            case NONE -> "";
            case CATASTROPHIC -> " A catastrophic cycle is highlighted.";
            case BAD -> " A bad cycle is highlighted.";
        };
        return size(system) + "." + cycle;
    }

    /** The title, and what sets the graph's size apart from the one that an analysis reports. */
    public static String heading(TransitionSystem system) {
        boolean marked = !system.isMinimized() && system.getGraph() != Graph.UNTIMED;
        return title(system) + (marked ? ", with all urgency marks" : "");
    }

    /** The size of the graph, and how much of it is hidden. */
    public static String size(TransitionSystem system) {
        if (system.getStateCount() == UNEXPLORED) {
            boolean alone = system.getStates().stream().allMatch(state -> state.getHiddenTransitions() == UNEXPLORED);
            String showing = "Showing " + Phrases.count(system.getStates().size(), "state");
            if (system.getInitial().getHighlight() == Highlight.NONE && !alone) {
                return showing + " near the initial one; the rest was not explored, and no cycle was sought";
            }
            return showing + (alone ? " of the run alone" : "; only the run's surroundings were explored");
        }
        if (!system.isExcerpt()) {
            return Phrases.size(new GraphSize(system.getStateCount(), (int) system.getTransitionCount()));
        }
        long transitions = system.getStates().stream()
                .mapToLong(state -> state.getTransitions().size())
                .sum();
        return String.format(
                Locale.ROOT,
                "Showing %,d of %s; %s and %s are hidden",
                system.getStates().size(),
                Phrases.count(system.getStateCount(), "state"),
                Phrases.count(system.getStateCount() - system.getStates().size(), "state"),
                Phrases.count(system.getTransitionCount() - transitions, "transition"));
    }

    static String hidden(State state) {
        return "+" + (state.getHiddenTransitions() == UNEXPLORED ? "?" : state.getHiddenTransitions());
    }

    /** A step of an algorithm is labelled with what it does, and the dotted line alone says that it is internal. */
    private static boolean isPhrase(Transition transition) {
        return transition.getKind() == TransitionKind.TAU
                && RtsModels.label(transition).actionName().isPhrase();
    }

    private static String fullLabel(Transition transition) {
        if (isPhrase(transition)) {
            return transition.getAction();
        }
        return switch (transition.getKind()) {
            case ACTION -> transition.getAction();
            case TAU -> transition.getAction() == null ? "τ" : "τ[" + transition.getAction() + "]";
            case FULL_STEP -> Objects.requireNonNullElse(transition.getAction(), "1");
            case CONDITIONAL_STEP ->
                Objects.requireNonNullElse(
                        transition.getAction(), "1−{" + String.join(",", transition.getUrgent()) + "}");
        };
    }
}
