package org.fase.analysis.ui.forms;

import java.util.Arrays;
import org.fase.analysis.result.GraphKind;

/** The choice of a graph, for every form that offers one. */
public final class GraphOptions {
    public static final Option GRAPH = Option.oneOf(
            "graph",
            "&Graph:",
            Arrays.stream(GraphKind.values()).map(GraphOptions::name).toList());
    public static final Option MINIMIZE = Option.flag("minimize", "&Minimize by strong bisimulation");

    private GraphOptions() {}

    public static GraphKind kind(FilledForm choice) {
        return GraphKind.values()[GRAPH.values().indexOf(choice.option(GRAPH.key()))];
    }

    public static boolean minimize(FilledForm choice) {
        return choice.flag(MINIMIZE.key());
    }

    private static String name(GraphKind kind) {
        return switch (kind) {
            case RTS -> "Whole RTS";
            case REDUCED -> "Reduced RTS";
            case FULL_STEPS -> "Full time steps only";
            case UNTIMED -> "Untimed, without time steps";
        };
    }
}
