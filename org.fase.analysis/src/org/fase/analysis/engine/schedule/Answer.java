package org.fase.analysis.engine.schedule;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.runtime.RunContext;

/**
 * What an engine found, with the engine, and the reason if that is not the one that was forced. The engine may still hold
 * its tables, so a result must not keep this.
 *
 * @param context the engine's own, which has counted its work
 * @param statesSeen by the question itself, whatever the engine is asked afterwards
 */
public record Answer<T>(
        T value,
        Engine engine,
        RunContext context,
        Optional<BigInteger> statesSeen,
        Optional<Substitution> substitution) {
    static <T, E extends Engine> Answer<T> of(
            Function<? super E, T> question, E engine, RunContext context, Optional<Substitution> substitution) {
        T value = question.apply(engine);
        return new Answer<>(value, engine, context, engine.statesSeen(), substitution);
    }

    public <R> Answer<R> with(R other) {
        return new Answer<>(other, engine, context, statesSeen, substitution);
    }
}
