package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.Constant;
import org.fase.analysis.rts.Graph;
import org.fase.analysis.rts.RtsFactory;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;

/** Translates between the parts of a flat graph and the objects of rts.ecore. */
public final class RtsModels {
    private RtsModels() {}

    /** A root with the graph's sizes and no states yet. Until it is saved, it names its source by the full path. */
    public static TransitionSystem system(RtsHeader header, Rts rts) {
        TransitionSystem system = RtsFactory.eINSTANCE.createTransitionSystem();
        system.setVersion(RtsFiles.VERSION);
        system.setProcess(header.process());
        header.source()
                .ifPresent(source -> system.setSource(source.toAbsolutePath().toString()));
        system.setGraph(Graph.get(header.graph().toString()));
        system.setMinimized(header.minimized());
        system.setMergedPending(header.properties().mergedPending());
        system.setTimeCanStop(header.properties().timeCanStop());
        system.setStateCount(rts.stateCount());
        system.setTransitionCount(rts.transitionCount());
        header.constants().forEach((name, value) -> system.getConstants().add(constant(name, value)));
        return system;
    }

    /** A state without its transitions. */
    public static State state(Rts rts, int number, int pending) {
        State state = RtsFactory.eINSTANCE.createState();
        state.setNumber(number);
        state.setTerm(nullIfEmpty(rts.terms().term(number)));
        state.setPending(pending);
        return state;
    }

    /** A transition without its source and target. */
    public static Transition transition(Label label) {
        Transition transition = RtsFactory.eINSTANCE.createTransition();
        transition.setKind(kind(label));
        transition.setAction(nullIfEmpty(label.action()));
        transition.getUrgent().addAll(label.urgent());
        return transition;
    }

    public static Label label(Transition transition) {
        String action = Objects.requireNonNullElse(transition.getAction(), "");
        return switch (transition.getKind()) {
            case ACTION -> Label.visible(action);
            case TAU -> Label.hidden(action);
            case FULL_STEP, CONDITIONAL_STEP -> Label.timeStep(transition.getUrgent());
        };
    }

    /** The header of a model that is stored in that file. */
    public static RtsHeader header(TransitionSystem system, Path file) {
        Map<String, Long> constants = new LinkedHashMap<>();
        system.getConstants().forEach(constant -> constants.put(constant.getName(), constant.getValue()));
        GraphKind graph = switch (system.getGraph()) {
            case RTS -> GraphKind.RTS;
            case REDUCED -> GraphKind.REDUCED;
            case FULL_STEPS -> GraphKind.FULL_STEPS;
            case UNTIMED -> GraphKind.UNTIMED;
        };
        return new RtsHeader(
                system.getProcess(),
                constants,
                SourceLink.resolve(file, system.getSource()),
                graph,
                system.isMinimized(),
                new SourceProperties(system.isMergedPending(), system.isTimeCanStop()));
    }

    static Constant constant(String name, long value) {
        Constant constant = RtsFactory.eINSTANCE.createConstant();
        constant.setName(name);
        constant.setValue(value);
        return constant;
    }

    static TransitionKind kind(Label label) {
        return switch (label.kind()) {
            case VISIBLE -> TransitionKind.ACTION;
            case TAU -> TransitionKind.TAU;
            case FULL_TIME_STEP -> TransitionKind.FULL_STEP;
            case CONDITIONAL_TIME_STEP -> TransitionKind.CONDITIONAL_STEP;
        };
    }

    private static String nullIfEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}
