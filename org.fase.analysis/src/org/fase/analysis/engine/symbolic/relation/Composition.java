package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.Contribution;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.LocalMove;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;

/**
 * What a {@link SymbolicNetwork} is made from, whatever the order of its levels: the components of a network as far as they
 * are expanded, and perhaps an observer or some counters as more.
 *
 * @param timeSteps by component and local state
 * @param violations the visible transitions of the network that the observer does not allow. They leave it where it is
 */
record Composition(
        Network network,
        List<int[]> timeSteps,
        List<Synchronisation> synchronisations,
        List<Synchronisation> violations) {
    /** In place of the time step of a local state whose moves are not known. */
    static final int UNEXPANDED = -1;

    /** The most pairs of a state of the observer and a visible synchronisation. */
    private static final long MOST_OBSERVER_MOVES = 4_000_000;

    static Composition of(Network network, RunContext context) {
        return new Composition(
                network,
                network.components().stream().map(Composition::timeStepsOf).toList(),
                Synchronisation.of(network, context),
                List.of());
    }

    int size() {
        return timeSteps.size();
    }

    /** The product with an observer, which takes part in every visible transition. */
    Composition observedBy(TraceAutomaton observer, RunContext context) {
        List<Synchronisation> allowed = new ArrayList<>();
        List<Synchronisation> forbidden = new ArrayList<>();
        long observerMoves = 0;
        for (Synchronisation each : synchronisations) {
            Label label = each.label(network);
            if (label.kind() == Label.Kind.TAU) {
                allowed.add(each);
                continue;
            }
            observerMoves += observer.size();
            if (observerMoves > MOST_OBSERVER_MOVES) {
                throw new DeclinedException("the specification has too many states for a process with so many actions");
            }
            context.spend(observer.size());
            List<LocalMove> following = new ArrayList<>();
            List<LocalMove> refusing = new ArrayList<>();
            for (int state = 0; state < observer.size(); state++) {
                Map<Label, Integer> successors = observer.successors().get(state);
                (successors.containsKey(label) ? following : refusing)
                        .add(new LocalMove(state, successors.getOrDefault(label, state)));
            }
            each.joinedBy(new Contribution(size(), following)).ifPresent(allowed::add);
            each.joinedBy(new Contribution(size(), refusing)).ifPresent(forbidden::add);
        }
        List<int[]> steps = new ArrayList<>(timeSteps);
        steps.add(IntStream.range(0, observer.size()).toArray());
        return new Composition(network, steps, allowed, forbidden);
    }

    /**
     * The same system with each component cut down to the local states that were met first. A net of counters thus becomes
     * that net with fewer tokens. Empty if the cut loses a whole synchronisation, as the rest is then another system.
     */
    Optional<Composition> cutTo(int locals, RunContext context) {
        List<Synchronisation> kept = new ArrayList<>();
        for (Synchronisation each : synchronisations) {
            Optional<Synchronisation> cut = each.cutTo(locals, context);
            if (cut.isEmpty()) {
                return Optional.empty();
            }
            kept.add(cut.get());
        }
        List<int[]> steps = timeSteps.stream()
                .map(all -> Arrays.stream(all)
                        .limit(locals)
                        .map(to -> to < locals ? to : UNEXPANDED)
                        .toArray())
                .toList();
        return Optional.of(new Composition(network, steps, kept, List.of()));
    }

    private static int[] timeStepsOf(Component component) {
        Automaton automaton = component.automaton();
        return IntStream.range(0, component.size())
                .map(local -> automaton.isExpanded(local) ? automaton.afterTimeStep(local) : UNEXPANDED)
                .toArray();
    }
}
