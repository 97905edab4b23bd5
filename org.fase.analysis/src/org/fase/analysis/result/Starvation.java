package org.fase.analysis.result;

import java.util.List;
import java.util.function.Predicate;

/**
 * Why a request can go unanswered for ever, read off the run that shows it.
 *
 * @param withheld the visible actions that are urgent in the run's cycle and that the user does not take, sorted; without
 *     the requests if there are others
 */
public record Starvation(Kind kind, List<String> withheld) {
    /** Each kind has its own remedy. */
    public enum Kind {
        /** The process waits for an action that the user withholds. */
        WITHHELD_ACTION,
        /** The process waits for a further request before it answers. */
        WITHHELD_REQUEST,
        /** Nothing but time can go on. */
        DEADLOCK,
        /** Others keep overtaking, or a retry repeats. */
        REPETITION,
        /** No run of taus leads to a time step or a response. */
        TIME_STOP
    }

    public Starvation {
        withheld = List.copyOf(withheld);
    }

    /**
     * For a run with an infinite latency. An engine gives a cycle of full time steps if there is one, so any other cycle
     * needs the user to withhold an action.
     */
    static Starvation ofLatency(Witness run, Predicate<Label> requests) {
        if (run.cycle().isEmpty()) {
            return new Starvation(Kind.TIME_STOP, List.of());
        }
        List<ActionName> withheld = withheldIn(run);
        if (withheld.isEmpty()) {
            return of(hasAction(run) ? Kind.REPETITION : Kind.DEADLOCK, withheld);
        }
        List<ActionName> others = withheld.stream()
                .filter(action -> !requests.test(Label.performing(action)))
                .toList();
        return others.isEmpty() ? of(Kind.WITHHELD_REQUEST, withheld) : of(Kind.WITHHELD_ACTION, others);
    }

    /** Here a withheld request need not be the cause, as the users of rp stop asking after the n-th in any case. */
    static Starvation ofCatastrophe(Witness run) {
        return hasAction(run) ? of(Kind.REPETITION, withheldIn(run)) : ofLatency(run, Label.IN::equals);
    }

    private static Starvation of(Kind kind, List<ActionName> withheld) {
        return new Starvation(kind, withheld.stream().map(ActionName::toString).toList());
    }

    private static List<ActionName> withheldIn(Witness run) {
        return run.cycle().stream()
                .flatMap(step -> step.label().urgentActions().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean hasAction(Witness run) {
        return !run.cycle().stream().map(Step::label).allMatch(Label::isTimeStep);
    }
}
