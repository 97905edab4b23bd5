package org.fase.analysis.engine.schedule;

import java.util.List;
import java.util.function.Function;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.engine.symbolic.SymbolicEngine;
import org.fase.analysis.runtime.RunContext;

/** Puts a question to the engine that the user chose. */
public record Portfolio(EngineChoice choice, RunContext context) {
    /** The question must have no effect but its answer, as more than one engine may be tried. */
    public <T> T ask(Function<Engine, T> question) {
        return switch (choice) {
            case AUTO ->
                new Scheduler<>(
                                List.of(
                                        new Contender<>(
                                                own -> question.apply(new ExplicitEngine(own)),
                                                100_000,
                                                (states, components) -> states.bitLength() > 40
                                                        ? Long.MAX_VALUE
                                                        : states.longValue() * components),
                                        new Contender<>(
                                                own -> question.apply(new SymbolicEngine(own)),
                                                0,
                                                Contender.LeastWork.UNKNOWN)),
                                answer -> true,
                                context,
                                Runtime.getRuntime().maxMemory())
                        .run();
            case EXPLICIT -> question.apply(new ExplicitEngine(context));
            case SYMBOLIC -> askSymbolic(question);
        };
    }

    private <T> T askSymbolic(Function<Engine, T> question) {
        try {
            return question.apply(new SymbolicEngine(new RunContext(context.limits(), context.monitor())));
        } catch (DeclinedException declined) {
            throw new InputException(
                    "the symbolic engine declines this model: " + declined.getMessage() + ". Use the explicit engine");
        }
    }
}
