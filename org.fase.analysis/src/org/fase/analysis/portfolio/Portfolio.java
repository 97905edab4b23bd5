package org.fase.analysis.portfolio;

import java.util.function.Function;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.explicit.ExplicitEngine;
import org.fase.analysis.runtime.RunContext;

/** Puts a question to the engine that the user chose. */
public record Portfolio(EngineChoice choice, RunContext context) {
    /** The question must have no effect but its answer, as more than one engine may be tried. */
    public <T> T ask(Function<Engine, T> question) {
        return question.apply(new ExplicitEngine(context));
    }
}
