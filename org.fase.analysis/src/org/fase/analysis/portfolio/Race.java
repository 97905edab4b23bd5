package org.fase.analysis.portfolio;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.explicit.ExplicitEngine;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.symbolic.SymbolicEngine;
import org.fase.analysis.symbolic.diagram.DeclinedException;
import org.fase.analysis.symbolic.diagram.Effort;

/**
 * Answers one question with whichever engine needs less work. The explicit engine runs once, from start to end, and each
 * time it has listed four times as many states, the symbolic one gets a try. That try starts with a small share of the work
 * done so far. Once it has counted the states, it may take as long as listing them would.
 *
 * <p>Nothing here reads a clock, so the same engine wins on every run.
 */
final class Race<T> implements Monitor {
    /** The symbolic engine has answered, or found an error in the model. It unwinds the explicit one. */
    private static final class DecidedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Listing this many states takes less time than loading the symbolic engine. */
    private static final long FIRST_TRY = 8_000;
    /** Up to here listing takes well under a second, and its witnesses are the shorter ones. */
    private static final long FEWEST_SYMBOLIC_STATES = 200_000;

    private static final long FIRST_BUDGET = 2_000_000;
    private static final int GROWTH = 4;
    /** Before it has counted the states, a try may take one part in so many of the explicit engine's work. */
    private static final int SHARE = 8;

    private final Function<Engine, T> question;
    private final RunContext context;
    private long listed;
    private long nextTry = FIRST_TRY;
    private boolean declined;
    private Optional<Supplier<T>> outcome = Optional.empty();

    Race(Function<Engine, T> question, RunContext context) {
        this.question = question;
        this.context = context;
    }

    T run() {
        try {
            return Memory.guarded(() -> question.apply(new ExplicitEngine(new RunContext(context.limits(), this))));
        } catch (DecidedException decided) {
            return outcome.orElseThrow().get();
        } catch (LimitException reached) {
            if (!declined && reached.limit().orElse(Limit.STATES) == Limit.STATES) {
                trySymbolic(listed * Effort.PER_LISTED_STATE, 0);
            }
            return outcome.orElseThrow(() -> reached).get();
        } finally {
            declined = true;
        }
    }

    @Override
    public boolean isCancelled() {
        return context.monitor().isCancelled();
    }

    @Override
    public void progress(String activity, long done, String unit) {
        context.monitor().progress(activity, done, unit);
        if (declined || !unit.equals("states")) {
            return;
        }
        listed = Math.max(listed, done);
        if (listed >= nextTry) {
            trySymbolic(listed * Effort.PER_LISTED_STATE / SHARE, FEWEST_SYMBOLIC_STATES);
            if (outcome.isPresent()) {
                throw new DecidedException();
            }
        }
    }

    private void trySymbolic(long share, long fewestStates) {
        long budget = Math.max(FIRST_BUDGET, share);
        Effort effort = new Effort(budget, fewestStates, context);
        try {
            T answer = question.apply(new SymbolicEngine(effort));
            outcome = Optional.of(() -> answer);
        } catch (DeclinedException | LimitException failed) {
            declined = !effort.wasStopped();
            nextTry = GROWTH * Math.max(effort.expectedStates(), budget * SHARE / Effort.PER_LISTED_STATE);
        } catch (InputException error) {
            outcome = Optional.of(() -> {
                throw error;
            });
        }
    }
}
