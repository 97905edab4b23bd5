package org.fase.analysis.result;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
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
     * The components that do nothing in a run's endless cycle although time passes while they could act, with the actions that
     * they miss. There are none in a bad cycle, as that answers every request.
     */
    public static List<Deadlock.Waiting> overtakenIn(Witness run) {
        if (!run.repetitions().isInfinite() || run.role() == Witness.Role.BAD_CYCLE) {
            return List.of();
        }
        SortedMap<Integer, Deadlock.Waiting> missed = new TreeMap<>();
        Set<Integer> acting = new HashSet<>();
        List<ComponentState> state = run.componentsAfter(run.prefix().size());
        for (Step step : run.cycle()) {
            if (step.label().isTimeStep()) {
                missed.putAll(ableToAct(state));
            } else {
                step.participants().forEach(participant -> acting.add(participant.component()));
            }
            state = step.components();
        }
        missed.keySet().removeAll(acting);
        return List.copyOf(missed.values());
    }

    private static Map<Integer, Deadlock.Waiting> ableToAct(List<ComponentState> state) {
        Map<Integer, Deadlock.Waiting> able = new HashMap<>();
        for (int index = 0; index < state.size(); index++) {
            List<Offer> possible = state.get(index).offers().stream()
                    .filter(offer -> offer.status() != Offer.Status.BLOCKED)
                    .toList();
            if (!possible.isEmpty()) {
                able.put(index, Deadlock.Waiting.of(state.get(index), possible));
            }
        }
        return able;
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
