package org.fase.analysis.portfolio;

import java.util.function.Function;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.explicit.ExplicitEngine;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.symbolic.SymbolicEngine;
import org.fase.analysis.symbolic.diagram.DeclinedException;
import org.fase.analysis.symbolic.diagram.Effort;

/** Puts a question to the engine that the user chose. */
public record Portfolio(EngineChoice choice, RunContext context) {
    /** The question must have no effect but its answer, as more than one engine may be tried. */
    public <T> T ask(Function<Engine, T> question) {
        return switch (choice) {
            case AUTO -> new Race<>(question, context).run();
            case EXPLICIT -> question.apply(new ExplicitEngine(context));
            case SYMBOLIC -> askSymbolic(question);
        };
    }

    private <T> T askSymbolic(Function<Engine, T> question) {
        try {
            return question.apply(new SymbolicEngine(new Effort(context)));
        } catch (DeclinedException declined) {
            throw new InputException(
                    "the symbolic engine declines this model: " + declined.getMessage() + ". Use the explicit engine");
        }
    }
}
