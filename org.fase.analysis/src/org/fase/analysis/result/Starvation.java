package org.fase.analysis.result;

import java.util.List;

/**
 * Why a request can go unanswered for ever, read off the run that shows it.
 *
 * @param withheld the visible actions that are urgent in the run's cycle, and that the user does not take; sorted
 */
public record Starvation(Kind kind, List<String> withheld) {
    /** Each kind has its own remedy. */
    public enum Kind {
        /** The process waits for an action that the user withholds. */
        WITHHELD_ACTION,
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
    public static Starvation ofLatency(Witness run) {
        if (run.cycle().isEmpty()) {
            return new Starvation(Kind.TIME_STOP, List.of());
        }
        Starvation cycle = ofCycle(run.cycle());
        return cycle.withheld.isEmpty() ? cycle : new Starvation(Kind.WITHHELD_ACTION, cycle.withheld);
    }

    static Starvation ofCycle(List<Step> cycle) {
        List<String> withheld = cycle.stream()
                .flatMap(step -> step.label().urgent().stream())
                .distinct()
                .sorted()
                .toList();
        if (!cycle.stream().map(Step::label).allMatch(Label::isTimeStep)) {
            return new Starvation(Kind.REPETITION, withheld);
        }
        return new Starvation(withheld.isEmpty() ? Kind.DEADLOCK : Kind.WITHHELD_ACTION, withheld);
    }
}
