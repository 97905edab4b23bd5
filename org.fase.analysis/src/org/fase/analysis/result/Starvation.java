package org.fase.analysis.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Why a request can go unanswered for ever, or a stay can last for ever, read off the run that shows it.
 *
 * @param withheld the visible actions that are urgent in the run's cycle and that the user does not take, sorted; without
 *     the requests if there are others
 * @param restart for a {@link Kind#REPETITION}, present if it starves a component by restarting the time of its partner
 * @param unbounded the components that never act in the cycle, and need not, as they offer these actions without a time bound
 * @param spinning for a {@link Kind#REPETITION} in which the processes of an algorithm do nothing but read variables
 */
public record Starvation(
        Kind kind,
        List<String> withheld,
        Optional<Restart> restart,
        List<Deadlock.Waiting> unbounded,
        List<Spinner> spinning) {
    /** A process that waits busily, and the variables that it keeps reading. */
    public record Spinner(String process, List<String> variables) {
        public Spinner {
            variables = List.copyOf(variables);
        }
    }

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
        /** No run of taus leads to a time step or a response; in a stay, no run leads to a time step or out of it. */
        TIME_STOP,
        /** All that can happen has a prefix without a time bound. */
        UNBOUNDED_WAIT
    }

    public Starvation {
        withheld = List.copyOf(withheld);
        unbounded = List.copyOf(unbounded);
        spinning = List.copyOf(spinning);
    }

    public Starvation(Kind kind, List<String> withheld, Optional<Restart> restart, List<Deadlock.Waiting> unbounded) {
        this(kind, withheld, restart, unbounded, List.of());
    }

    public Starvation(Kind kind, List<String> withheld) {
        this(kind, withheld, Optional.empty(), List.of());
    }

    /**
     * The components that do nothing in a run's endless cycle although time passes while they could act, with the actions that
     * they miss. There are none in a bad cycle, as that answers every request.
     */
    public static List<Deadlock.Waiting> overtakenIn(Witness run) {
        if (!run.repetitions().isInfinite() || run.role() == Witness.Role.BAD_CYCLE) {
            return List.of();
        }
        return new EndlessCycle(run).overtaken();
    }

    /**
     * For a run with an infinite latency. An engine gives a cycle of full time steps if there is one, so any other cycle
     * needs the user to withhold an action.
     */
    static Starvation ofLatency(Witness witness, Predicate<Label> requests) {
        Witness run = witness.compact();
        if (run.cycle().isEmpty()) {
            return new Starvation(Kind.TIME_STOP, List.of());
        }
        List<ActionName> withheld = withheldIn(run);
        if (withheld.isEmpty()) {
            return of(hasAction(run) ? Kind.REPETITION : Kind.DEADLOCK, withheld, run);
        }
        List<ActionName> others = withheld.stream()
                .filter(action -> !requests.test(Label.performing(action)))
                .toList();
        return others.isEmpty() ? of(Kind.WITHHELD_REQUEST, withheld, run) : of(Kind.WITHHELD_ACTION, others, run);
    }

    /** A stay has only full time steps, so nothing is withheld in it. */
    static Starvation ofStay(Witness witness) {
        return ofLatency(witness, label -> false);
    }

    /** Here a withheld request need not be the cause, as the users of rp stop asking after the n-th in any case. */
    static Starvation ofCatastrophe(Witness witness) {
        Witness run = witness.compact();
        return hasAction(run) ? of(Kind.REPETITION, withheldIn(run), run) : ofLatency(run, Label.IN::equals);
    }

    private static Starvation of(Kind kind, List<ActionName> withheld, Witness run) {
        EndlessCycle cycle = new EndlessCycle(run);
        List<Deadlock.Waiting> unbounded = cycle.unbounded();
        return new Starvation(
                kind == Kind.DEADLOCK && !unbounded.isEmpty() ? Kind.UNBOUNDED_WAIT : kind,
                withheld.stream().map(ActionName::toString).toList(),
                kind == Kind.REPETITION ? cycle.restart() : Optional.empty(),
                unbounded,
                kind == Kind.REPETITION ? cycle.spinning() : List.of());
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
