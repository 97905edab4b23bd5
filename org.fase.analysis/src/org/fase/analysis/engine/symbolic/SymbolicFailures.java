package org.fase.analysis.engine.symbolic;

import java.util.Optional;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Deepening;
import org.fase.analysis.engine.symbolic.relation.OrderTrial;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;

/** Explains why a question about a network has no answer: by the run to an error, or by what grew up to a limit. */
record SymbolicFailures(String process, Deepening deepening) {
    <R> R explaining(Supplier<R> question) {
        try {
            return Memory.guarded(question);
        } catch (LimitException reached) {
            throw deepening.growth().explain(process, reached);
        } catch (SymbolicCondition.FaultyCondition hasItsRun) {
            throw hasItsRun.error;
        } catch (NotAResponseProcessException hasItsTraces) {
            throw hasItsTraces;
        } catch (InputException error) {
            throw withRun(error);
        }
    }

    private InputException withRun(InputException error) {
        OrderTrial orders = new OrderTrial(
                Label.IN::equals, network -> StateSpace.untimed(network).reachable());
        try {
            return Memory.guarded(() -> deepening.answer(process, Optional.empty(), orders, this::nearestError))
                    .orElse(error);
        } catch (LimitException | DeclinedException noRoomForTheRun) {
            return error;
        }
    }

    /** Time never enables an action, so no time step is needed. A timed test ends at omega, so a run without it is preferred. */
    private Optional<InputException> nearestError(SymbolicNetwork network) {
        Relation untimed = StateSpace.untimed(network);
        SymbolicSet states = untimed.reachable();
        SymbolicSet illDefined = network.illDefined(states);
        if (illDefined.isEmpty()) {
            network.requireExpanded(states);
            return Optional.empty();
        }
        return shortest(untimed.only(label -> !label.equals(Label.OMEGA)), illDefined)
                .or(() -> shortest(untimed, illDefined))
                .flatMap(trail -> errorAfter(trail, network));
    }

    /** Unlike {@link Relation#shortestTo}, it may end in a state that is not expanded. */
    private static Optional<Trail> shortest(Relation relation, SymbolicSet targets) {
        Closure closure = Closure.forward(relation, Closure.NEARNESS);
        SymbolicFunction start = relation.network().initial().withZeros();
        SymbolicFunction nearness = closure.of(start);
        return Optional.of(nearness.restrictedTo(targets))
                .filter(reached -> !reached.isEmpty())
                .map(reached -> closure.trace(start, nearness, reached.greatestState()));
    }

    private Optional<InputException> errorAfter(Trail trail, SymbolicNetwork network) {
        int[] locals = network.byComponent(trail.end());
        try {
            for (int index = 0; index < locals.length; index++) {
                network.network().component(index).expand(locals[index]);
            }
            return Optional.empty();
        } catch (InputException error) {
            return Optional.of(error.reachedBy(new ErrorRun(process, Optional.empty(), trail.witness(network))));
        }
    }
}
