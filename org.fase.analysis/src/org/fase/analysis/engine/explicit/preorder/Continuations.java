package org.fase.analysis.engine.explicit.preorder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/** How a process can go on after a trace of another, which explains why it lacks the other's next step. */
public final class Continuations {
    private Continuations() {}

    /**
     * The visible actions in their order, and then the time steps.
     *
     * @param trace without taus
     */
    public static List<Label> after(List<Label> trace, TransitionGraph graph, RunContext context) {
        Matcher matcher = new Matcher(trace, graph, context);
        int set = matcher.start(Rts.INITIAL);
        for (int index = 0; index < trace.size(); index++) {
            set = matcher.after(set, index);
        }
        return Arrays.stream(matcher.set(set).states())
                .flatMap(state -> IntStream.range(graph.firstTransition(state), graph.endOfTransitions(state)))
                .mapToObj(graph::label)
                .filter(label -> label.kind() != Label.Kind.TAU)
                .distinct()
                .sorted(Comparator.comparing(Label::kind)
                        .thenComparing(Label::actionName)
                        .thenComparing(Label::toString))
                .toList();
    }
}
