package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.engine.symbolic.diagram.Fingerprints;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.Contribution;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.LocalMove;
import org.fase.analysis.engine.symbolic.relation.Triggers.WeightedEffect;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;

/**
 * A network laid out for decision diagrams: a level for each component, and its transitions as events. It holds the local
 * states that were expanded when it was made. The others have no moves and no time step, so whatever is found reachable
 * is, and a set of states in which none of them occurs has all its transitions.
 */
public final class SymbolicNetwork {
    /** What it costs to make an effect, beside its pairs. */
    private static final int WORK_PER_EFFECT = 16;

    private static final int BYTES_PER_EFFECT = 100;

    private record SaturationKey(List<WeightedEffect> events, boolean mustAgree) {}

    private final Network network;
    /** By component. */
    private final int[] levels;
    /** By level and local state. */
    private final int[][] timeSteps;

    private final Forest forest;
    private final Fingerprints fingerprints;
    private final Map<Effect, Effect> effects = new HashMap<>();
    private final List<Synchronisation> synchronisations;
    private final List<Event> events;
    private final List<Event> violations;
    // Each operation is made once, so that whoever asks for it again finds its results remembered.
    private final Map<SaturationKey, Saturation> saturations = new HashMap<>();
    private final Map<List<Effect>, Guard> guards = new HashMap<>();
    private final Map<Guard, TimeStep> clocks = new HashMap<>();

    SymbolicNetwork(Composition composition, int[] levels, Collecting collecting, RunContext context) {
        this.network = composition.network();
        this.levels = levels;
        this.timeSteps = Arrays.stream(LevelOrder.inverse(levels))
                .mapToObj(composition.timeSteps()::get)
                .toArray(int[][]::new);
        this.forest = new Forest(
                Arrays.stream(timeSteps).mapToInt(steps -> steps.length).toArray(), collecting, context);
        this.fingerprints = new Fingerprints(forest);
        this.synchronisations = composition.synchronisations();
        this.events = synchronisations.stream().map(this::event).toList();
        this.violations = composition.violations().stream().map(this::event).toList();
    }

    public Network network() {
        return network;
    }

    public Forest forest() {
        return forest;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    public List<Event> events(Predicate<Label> labels) {
        return events.stream().filter(event -> labels.test(event.label())).toList();
    }

    /** The events with such labels, each cut down to the transitions in which it is urgent. */
    public List<Event> urgentEvents(Predicate<Label> labels) {
        return synchronisations.stream()
                .filter(each -> labels.test(each.label(network)))
                .flatMap(each -> each.keeping(LocalMove::urgent, forest.context()).stream())
                .map(this::event)
                .toList();
    }

    /** By component, the numbers of its moves that take part in a transition from one of the states. */
    public List<BitSet> movesEnabledIn(SymbolicSet states) {
        return new EnabledMoves(states, levels, network.size()).of(synchronisations);
    }

    /** Those of the states in which the component is in that local state. */
    public SymbolicSet where(SymbolicSet states, int component, int local) {
        Effect staying = chain(
                        List.of(new Contribution(component, List.of())),
                        moves -> LongStream.of(OperationCache.pair(local, local)))
                .orElseThrow();
        return states.without(guard(List.of(staying)).filter(states));
    }

    /** The level of a component. The counters are numbered on from the last of those. */
    public int levelOf(int component) {
        return levels[component];
    }

    /** The visible actions of the network where its observer does not allow them. They are none of the {@link #events}. */
    public List<Event> violations() {
        return violations;
    }

    /**
     * @param gain what a transition with that label adds to a value
     * @param mustAgree whether two paths that give one state different values are an {@link Apply.DisagreementException}
     */
    public Saturation saturation(List<Event> some, Direction direction, ToIntFunction<Label> gain, boolean mustAgree) {
        forest.context().spend(some.size());
        List<WeightedEffect> weighted = some.stream()
                .map(event -> new WeightedEffect(event.effect(direction), gain.applyAsInt(event.label())))
                .toList();
        return saturations.computeIfAbsent(
                new SaturationKey(weighted, mustAgree), key -> new Saturation(forest, weighted, mustAgree));
    }

    public Guard noneEnabled(List<Event> some) {
        return guard(some.stream().map(event -> event.effect(Direction.FORWARD)).toList());
    }

    /** @param refused is asked about visible actions only */
    public TimeStep timeStep(Predicate<Label> refused) {
        Guard noneUrgent = guard(events(label -> label.kind() == Label.Kind.TAU || refused.test(label)).stream()
                .map(Event::urgency)
                .flatMap(Optional::stream)
                .toList());
        return clocks.computeIfAbsent(noneUrgent, key -> new TimeStep(this, key));
    }

    public StateVector initialState() {
        return new StateVector(new int[levels.length]);
    }

    /** The set of the initial state. */
    public SymbolicSet initial() {
        return SymbolicSet.of(forest, initialState());
    }

    /** The state's local states in the order of the network's components, without those of an observer or of counters. */
    public int[] byComponent(StateVector state) {
        return Arrays.stream(levels, 0, network.size())
                .map(level -> state.locals()[level])
                .toArray();
    }

    /** Whether all local states are expanded. */
    public boolean isComplete() {
        return Arrays.stream(timeSteps)
                .flatMapToInt(Arrays::stream)
                .noneMatch(local -> local == Composition.UNEXPANDED);
    }

    /** Makes sure that the states have all their transitions; if not, {@link Deepening} expands them and starts again. */
    public void requireExpanded(SymbolicSet states) {
        if (!isExpanded(states)) {
            BitSet[] found = states.locals();
            throw new UnexpandedException(
                    Arrays.stream(levels).mapToObj(level -> found[level]).toList());
        }
    }

    /** Whether the states have all their transitions. */
    public boolean isExpanded(SymbolicSet states) {
        return unexpanded(states).stream().allMatch(BitSet::isEmpty);
    }

    /** Those of the states in which the term of some component has an error. */
    public SymbolicSet illDefined(SymbolicSet states) {
        List<BitSet> unexpanded = unexpanded(states);
        List<Effect> errors = new ArrayList<>();
        for (Component component : network.components()) {
            int index = component.leaf().component();
            List<LocalMove> stays = unexpanded.get(index).stream()
                    .filter(local -> hasError(component, local))
                    .mapToObj(local -> new LocalMove(local, local))
                    .toList();
            chain(List.of(new Contribution(index, stays)), SymbolicNetwork::forwards)
                    .ifPresent(errors::add);
        }
        return states.without(guard(errors).filter(states));
    }

    private static boolean hasError(Component component, int local) {
        try {
            component.expand(local);
            return false;
        } catch (InputException error) {
            return true;
        }
    }

    private static LongStream forwards(List<LocalMove> moves) {
        return moves.stream().mapToLong(move -> OperationCache.pair(move.from(), move.to()));
    }

    /** For each component, the local states that occur in the set and are not expanded. */
    private List<BitSet> unexpanded(SymbolicSet states) {
        BitSet[] found = states.locals();
        for (int level = 0; level < found.length; level++) {
            for (int local = found[level].nextSetBit(0); local >= 0; local = found[level].nextSetBit(local + 1)) {
                if (timeSteps[level][local] != Composition.UNEXPANDED) {
                    found[level].clear(local);
                }
            }
        }
        return Arrays.stream(levels).mapToObj(level -> found[level]).toList();
    }

    int afterTimeStep(int level, int local) {
        return timeSteps[level][local];
    }

    private Guard guard(List<Effect> forbidden) {
        forest.context().spend(forbidden.size());
        return guards.computeIfAbsent(forbidden, key -> new Guard(forest, key));
    }

    private Event event(Synchronisation synchronisation) {
        List<Contribution> lowestFirst = synchronisation.parts().stream()
                .sorted(Comparator.comparingInt(part -> -levels[part.component()]))
                .toList();
        return new Event(
                synchronisation.label(network),
                chain(lowestFirst, SymbolicNetwork::forwards).orElseThrow(),
                chain(
                                lowestFirst,
                                moves -> moves.stream().mapToLong(move -> OperationCache.pair(move.to(), move.from())))
                        .orElseThrow(),
                chain(
                        lowestFirst,
                        moves -> moves.stream()
                                .filter(LocalMove::urgent)
                                .mapToLong(move -> OperationCache.pair(move.from(), move.from()))));
    }

    /** Empty if some part has no pairs. */
    private Optional<Effect> chain(List<Contribution> lowestFirst, Function<List<LocalMove>, LongStream> pairsOf) {
        Effect below = Effect.IDENTITY;
        for (Contribution part : lowestFirst) {
            forest.context().spend(WORK_PER_EFFECT + part.moves().size() / 2L);
            long[] pairs = pairsOf.apply(part.moves()).sorted().distinct().toArray();
            if (pairs.length == 0) {
                return Optional.empty();
            }
            below = effects.computeIfAbsent(
                    new Effect(effects.size() + 1, levels[part.component()], pairs, below), effect -> {
                        forest.keep(BYTES_PER_EFFECT + (long) Long.BYTES * effect.size());
                        return effect;
                    });
        }
        return Optional.of(below);
    }
}
