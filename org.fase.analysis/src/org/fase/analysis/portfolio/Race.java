package org.fase.analysis.portfolio;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.explicit.ExplicitEngine;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Answers one question with whichever engine needs less work. The explicit engine starts, and as it reports its progress
 * the symbolic one gets turns of the same length, so the two together take about twice as long as the better one at most.
 * Nothing here reads a clock, and so the same engine wins on every run.
 */
final class Race<T> implements Monitor {
    /** The symbolic engine has answered, or found an error in the model. It unwinds the explicit one. */
    private static final class DecidedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Listing this many states takes less time than loading the symbolic engine. */
    private static final long FIRST_TURN = 8_000;
    /** Between two turns, the states listed grow by one part in so many. */
    private static final int PARTS = 4;

    private final Function<Engine, T> question;
    private final RunContext context;
    private final Challenger<T> symbolic;
    private long listed;
    private long nextTurn = FIRST_TURN;

    Race(Function<Engine, T> question, RunContext context) {
        this.question = question;
        this.context = context;
        this.symbolic = new Challenger<>(question, context);
    }

    T run() {
        try {
            return Memory.guarded(() -> question.apply(new ExplicitEngine(new RunContext(context.limits(), this))));
        } catch (DecidedException decided) {
            return symbolic.takeTurn(listed).orElseThrow().get();
        } catch (LimitException reached) {
            return afterLimit(reached);
        } finally {
            symbolic.dismiss();
        }
    }

    @Override
    public boolean isCancelled() {
        return context.monitor().isCancelled();
    }

    @Override
    public void progress(String activity, long done, String unit) {
        context.monitor().progress(activity, done, unit);
        if (unit.equals("states") && done >= nextTurn) {
            listed = done;
            nextTurn = done + done / PARTS;
            if (symbolic.takeTurn(listed).isPresent()) {
                throw new DecidedException();
            }
        }
    }

    /** Only too many states or too little memory leave the symbolic engine a chance, and only if the model is finite. */
    private T afterLimit(LimitException reached) {
        if (reached.limit().orElse(Limit.STATES) != Limit.STATES) {
            throw reached;
        }
        boolean sharedTheMemory = reached.limit().isEmpty() && symbolic.hasCounted();
        Optional<Supplier<T>> outcome = symbolic.takeTurn(2 * listed);
        if (symbolic.hasCounted()) {
            outcome = symbolic.takeTurn(Long.MAX_VALUE);
        }
        if (outcome.isEmpty() && sharedTheMemory) {
            return question.apply(new ExplicitEngine(context));
        }
        return outcome.orElseThrow(() -> reached).get();
    }
}
