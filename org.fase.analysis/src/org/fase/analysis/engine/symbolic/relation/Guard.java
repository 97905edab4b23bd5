package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Edge.LEAF;
import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;
import static org.fase.analysis.engine.symbolic.diagram.Edge.node;
import static org.fase.analysis.engine.symbolic.diagram.Edge.plus;
import static org.fase.analysis.engine.symbolic.diagram.Edge.value;
import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.MISS;
import static org.fase.analysis.engine.symbolic.diagram.OperationCache.pair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.engine.symbolic.relation.Triggers.WeightedEffect;
import org.fase.analysis.runtime.Memory;

/**
 * The condition that none of some events is enabled, or that none is urgent. It is an automaton that reads a state level
 * by level, and it is built only as far as reachable states lead, since all of it can be exponentially large.
 */
public final class Guard {
    /** Where the automaton is: at a level, with the rest of each event that nothing above has ruled out. */
    static final class GuardState {
        final int number;

        private final Suspects suspects;
        private final GuardState[] successors;

        private GuardState(int number, Suspects suspects, int width) {
            this.number = number;
            this.suspects = suspects;
            this.successors = new GuardState[width];
        }
    }

    private record Suspects(int level, List<Effect> effects) {}

    /** One of the events applies. */
    static final GuardState VIOLATED = new GuardState(-1, new Suspects(0, List.of()), 0);

    private static final int POSITIONS_PER_MEMORY_CHECK = 256;

    final GuardState start;

    private final Forest forest;
    private final Triggers triggers;
    private final int filtering;
    private final Map<Suspects, GuardState> positions = new HashMap<>();

    private Guard(Forest forest, List<Effect> effects) {
        this.forest = forest;
        this.triggers = new Triggers(
                forest,
                effects.stream().map(effect -> new WeightedEffect(effect, 0)).toList());
        this.filtering = forest.cache().newOperation();
        this.start = position(new Suspects(0, List.of()));
    }

    public static Guard noneEnabled(Forest forest, List<Event> events) {
        return new Guard(
                forest,
                events.stream().map(event -> event.effect(Direction.FORWARD)).toList());
    }

    static Guard noneUrgent(Forest forest, List<Event> events) {
        return new Guard(
                forest,
                events.stream().map(Event::urgency).flatMap(Optional::stream).toList());
    }

    /** The function on the states that meet the condition. */
    public long filter(long function) {
        return function == NONE ? NONE : filter(function, start);
    }

    private long filter(long function, GuardState position) {
        int node = node(function);
        if (position == VIOLATED || node == LEAF) {
            return position == VIOLATED ? NONE : function;
        }
        long operation = pair(filtering, position.number);
        long result = forest.cache().get(pair(node, 0), operation);
        if (result == MISS) {
            NodeBuilder builder = forest.builder(forest.level(node));
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                builder.put(forest.local(at), filter(forest.edge(at), after(position, forest.local(at))));
            }
            result = forest.cache().put(pair(node, 0), operation, builder.build());
        }
        return plus(result, value(function));
    }

    GuardState after(GuardState position, int local) {
        if (position.successors[local] == null) {
            position.successors[local] = read(position.suspects, local);
        }
        return position.successors[local];
    }

    private GuardState read(Suspects suspects, int local) {
        List<Effect> left = new ArrayList<>();
        for (Effect effect : suspects.effects) {
            if (effect.level > suspects.level) {
                left.add(effect);
            } else if (effect.startsIn(effect.firstFrom(local), local)) {
                left.add(effect.next);
            }
        }
        for (Trigger trigger : triggers.at(suspects.level, local)) {
            left.add(trigger.rest());
        }
        forest.context().spend(suspects.effects.size() + left.size() + 1L);
        if (left.contains(Effect.IDENTITY)) {
            return VIOLATED;
        }
        left.sort(Comparator.comparingInt(effect -> effect.number));
        return position(
                new Suspects(suspects.level + 1, left.stream().distinct().toList()));
    }

    private GuardState position(Suspects suspects) {
        GuardState position = positions.get(suspects);
        if (position == null) {
            int width = suspects.level < forest.levels() ? forest.width(suspects.level) : 0;
            forest.context().spend(width);
            if (positions.size() % POSITIONS_PER_MEMORY_CHECK == 0) {
                Memory.require((long) POSITIONS_PER_MEMORY_CHECK * Integer.BYTES * width);
            }
            position = new GuardState(positions.size(), suspects, width);
            positions.put(suspects, position);
        }
        return position;
    }
}
