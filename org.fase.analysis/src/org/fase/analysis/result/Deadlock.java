package org.fase.analysis.result;

import java.util.List;

/**
 * A reachable state with neither an action nor a tau.
 *
 * @param witness a shortest trace to it, without time steps unless they come from a saved graph
 * @param waiting the components that offer something there; empty if all have ended, or if the state comes from a saved graph
 * @param advice sentences on the operands that can never join an action that they synchronise on
 */
public record Deadlock(Witness witness, List<Waiting> waiting, boolean allEnded, List<String> advice) {
    /** A component, under its short name, and the actions that it waits to perform. */
    public record Waiting(String component, List<String> actions) {
        public Waiting {
            actions = List.copyOf(actions);
        }

        static Waiting of(ComponentState component, List<Offer> offers) {
            return new Waiting(
                    component.name(),
                    offers.stream().map(Offer::sharedAs).distinct().toList());
        }
    }

    public Deadlock {
        witness = witness.as(Witness.Role.DEADLOCK);
        waiting = List.copyOf(waiting);
        advice = List.copyOf(advice);
    }

    /** The components that have no prefix left there, under their short names. */
    public List<String> ended() {
        return lastState(witness).stream()
                .filter(component -> component.present()
                        && !component.role().isPassive()
                        && component.sources().isEmpty())
                .map(ComponentState::name)
                .toList();
    }

    /** The components of a state that offer something; empty if the state has an action, and so is no deadlock. */
    public static List<Waiting> waitingIn(List<ComponentState> state) {
        boolean stuck = state.stream()
                .flatMap(component -> component.offers().stream())
                .allMatch(offer -> offer.status() == Offer.Status.BLOCKED);
        return state.stream()
                .filter(component -> stuck
                        && !component.role().isPassive()
                        && !component.offers().isEmpty())
                .map(component -> Waiting.of(component, component.offers()))
                .toList();
    }

    /**
     * Who waits for what if a run ends in a deadlock. An observer stops once it has signalled success, which is no fault
     * unless a result says so.
     */
    public static List<Waiting> waitingAfter(Witness run) {
        List<Step> steps = run.compact().steps();
        boolean succeeded = run.role() != Witness.Role.DEADLOCK
                && steps.stream().map(Step::label).anyMatch(Label.OMEGA::equals);
        return succeeded || run.role() == Witness.Role.ERROR ? List.of() : waitingIn(lastState(run));
    }

    private static List<ComponentState> lastState(Witness run) {
        Witness compact = run.compact();
        return compact.componentsAfter(compact.steps().size());
    }
}
