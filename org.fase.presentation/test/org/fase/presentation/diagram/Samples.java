package org.fase.presentation.diagram;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;

final class Samples {
    static final RunContext CONTEXT = RunContext.unwatched();
    static final Path BUFFERS = Path.of("..", "examples", "buffers.pafas");

    private Samples() {}

    static Diagram buffer(String process, long n, GraphKind kind, boolean minimized) {
        var source = Fase.load(BUFFERS).withConstants(Map.of("N", n));
        return Diagram.of(
                source.graphs().whole(process, Optional.empty(), kind, minimized), Limits.DEFAULT, Monitor.NONE);
    }

    /** The whole RTS of the process P. */
    static Diagram of(String text) {
        return of(text, false);
    }

    static Diagram of(String text, boolean minimized) {
        return Diagram.of(
                model(text).graphs().whole("P", Optional.empty(), GraphKind.RTS, minimized),
                Limits.DEFAULT,
                Monitor.NONE);
    }

    static Model model(String text) {
        var file = Path.of("unsaved.pafas").toAbsolutePath();
        return Fase.load(file, Map.of(file, text), Limits.DEFAULT, Monitor.NONE);
    }

    static Witness worstPath(String process, long n, long requests) {
        var asked = List.of(BigInteger.valueOf(requests));
        return Fase.load(BUFFERS)
                .withConstants(Map.of("N", n))
                .analyze(process, asked, asked)
                .worstPaths()
                .get(asked.get(0));
    }

    static List<Transition> transitions(TransitionSystem system) {
        return system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .toList();
    }

    static List<String> labels(TransitionSystem system, Highlight highlight) {
        return transitions(system).stream()
                .filter(transition -> transition.getHighlight() == highlight)
                .map(Notation::label)
                .sorted()
                .toList();
    }
}
