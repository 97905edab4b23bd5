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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fase.analysis.engine.symbolic.diagram.Fingerprints;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.Inspection;
import org.fase.analysis.engine.symbolic.diagram.OperationCache;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.Contribution;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.LocalMove;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Network;

/**
 * A network laid out for decision diagrams: a level for each component, and its transitions as events. It holds the local
 * states that were expanded when it was made. The others have no moves and no time step, so whatever is found reachable
 * is, and a set of states in which none of them occurs has all its transitions.
 */
public final class SymbolicNetwork {
    static final int UNEXPANDED = -1;

    private final Network network;
    /** By component. */
    private final int[] levels;
    /** By level and local state. */
    private final int[][] timeSteps;

    private final Forest forest;
    private final Pointwise pointwise;
    private final Inspection inspection;
    private final Fingerprints fingerprints;
    private final Map<Effect, Effect> effects = new HashMap<>();
    private final List<Event> events = new ArrayList<>();

    SymbolicNetwork(Network network, List<Synchronisation> synchronisations, int[] levels, RunContext context) {
        this.network = network;
        this.levels = levels;
        this.timeSteps = Arrays.stream(LevelOrder.inverse(levels))
                .mapToObj(this::timeStepsOf)
                .toArray(int[][]::new);
        this.forest = new Forest(
                Arrays.stream(timeSteps).mapToInt(steps -> steps.length).toArray(), context);
        this.pointwise = new Pointwise(forest);
        this.inspection = new Inspection(forest);
        this.fingerprints = new Fingerprints(forest);
        synchronisations.forEach(each -> events.add(event(each)));
    }

    public Network network() {
        return network;
    }

    public Forest forest() {
        return forest;
    }

    public Pointwise pointwise() {
        return pointwise;
    }

    public Inspection inspection() {
        return inspection;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    public List<Event> events(Predicate<Label> labels) {
        return events.stream().filter(event -> labels.test(event.label())).toList();
    }

    public StateVector initialState() {
        return new StateVector(new int[levels.length]);
    }

    /** The set of the initial state. */
    public long initial() {
        return pointwise.single(initialState());
    }

    /** The state's local states in the order of the network's components. */
    public int[] byComponent(StateVector state) {
        return Arrays.stream(levels).map(level -> state.locals()[level]).toArray();
    }

    /** Whether all local states are expanded. */
    public boolean isComplete() {
        return Arrays.stream(timeSteps).flatMapToInt(Arrays::stream).noneMatch(local -> local == UNEXPANDED);
    }

    /** Makes sure that the states have all their transitions; if not, {@link Deepening} expands them and starts again. */
    public void requireExpanded(long states) {
        List<BitSet> missing = unexpanded(states);
        if (!missing.stream().allMatch(BitSet::isEmpty)) {
            throw new UnexpandedException(missing);
        }
    }

    /** Whether the states have all their transitions. */
    public boolean isExpanded(long states) {
        return unexpanded(states).stream().allMatch(BitSet::isEmpty);
    }

    /** For each component, the local states that occur in the set and are not expanded. */
    private List<BitSet> unexpanded(long states) {
        BitSet[] found = inspection.locals(states);
        for (int level = 0; level < found.length; level++) {
            for (int local = 0; local < timeSteps[level].length; local++) {
                if (timeSteps[level][local] != UNEXPANDED) {
                    found[level].clear(local);
                }
            }
        }
        return Arrays.stream(levels).mapToObj(level -> found[level]).toList();
    }

    int afterTimeStep(int level, int local) {
        return timeSteps[level][local];
    }

    private int[] timeStepsOf(int component) {
        Automaton automaton = network.component(component).automaton();
        return IntStream.range(0, network.component(component).size())
                .map(local -> automaton.isExpanded(local) ? automaton.afterTimeStep(local) : UNEXPANDED)
                .toArray();
    }

    private Event event(Synchronisation synchronisation) {
        List<Contribution> lowestFirst = synchronisation.parts().stream()
                .sorted(Comparator.comparingInt(part -> -levels[part.component()]))
                .toList();
        return new Event(
                synchronisation.label(network),
                chain(
                                lowestFirst,
                                moves -> moves.stream().mapToLong(move -> OperationCache.pair(move.from(), move.to())))
                        .orElseThrow(),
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
            forest.context().spend(8L + part.moves().size());
            long[] pairs = pairsOf.apply(part.moves()).sorted().distinct().toArray();
            if (pairs.length == 0) {
                return Optional.empty();
            }
            below = effects.computeIfAbsent(
                    new Effect(effects.size() + 1, levels[part.component()], pairs, below), effect -> effect);
        }
        return Optional.of(below);
    }
}
