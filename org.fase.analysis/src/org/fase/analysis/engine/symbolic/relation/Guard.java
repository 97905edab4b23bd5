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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.NodeBuilder;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Triggers.Trigger;
import org.fase.analysis.runtime.Memory;

/**
 * The condition that none of some events is enabled, or that none is urgent. It is an automaton that reads a state level
 * by level, and it is built only as far as reachable states lead, since all of it can be exponentially large.
 */
public final class Guard {
    /** Where the automaton is: at a level, with the rest of each event that nothing above has ruled out. */
    static final class GuardState {
        final int number;

        private final Residual residual;
        private final GuardState[] successors;

        private GuardState(int number, Residual residual, int width) {
            this.number = number;
            this.residual = residual;
            this.successors = new GuardState[width];
        }
    }

    /** What is left to check from a level on. */
    private record Residual(int level, List<Effect> effects) {}

    /** One of the events applies. */
    static final GuardState VIOLATED = new GuardState(-1, new Residual(0, List.of()), 0);

    private static final int POSITIONS_PER_MEMORY_CHECK = 256;
    private static final int BYTES_PER_POSITION = 150;
    private static final int WORK_PER_READ = 3;

    final GuardState start;

    private final Forest forest;
    private final Triggers triggers;
    private final int filtering;
    private final Map<Residual, GuardState> positions = new HashMap<>();

    Guard(Forest forest, List<Effect> effects) {
        this.forest = forest;
        this.triggers = Triggers.of(forest, effects);
        forest.keep(triggers.bytes());
        this.filtering = forest.cache().newOperation();
        this.start = position(new Residual(0, List.of()));
    }

    /** Those of the states that meet the condition. */
    public SymbolicSet filter(SymbolicSet states) {
        return states.isEmpty() ? states : new SymbolicSet(forest, filter(states.edge(), start));
    }

    private long filter(long function, GuardState position) {
        int node = node(function);
        if (position == VIOLATED || node == LEAF) {
            return position == VIOLATED ? NONE : function;
        }
        long operation = pair(filtering, position.number);
        long result = forest.cache().get(pair(node, 0), operation);
        if (result == MISS) {
            NodeBuilder builder = forest.builderFor(node);
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                builder.put(forest.local(at), filter(forest.edge(at), after(position, forest.local(at))));
            }
            result = forest.cache().put(pair(node, 0), operation, builder.build());
        }
        return plus(result, value(function));
    }

    GuardState after(GuardState position, int local) {
        if (position.successors[local] == null) {
            position.successors[local] = read(position.residual, local);
        }
        return position.successors[local];
    }

    private GuardState read(Residual residual, int local) {
        List<Effect> left = new ArrayList<>();
        for (Effect effect : residual.effects) {
            if (effect.level > residual.level) {
                left.add(effect);
            } else if (effect.startsIn(effect.firstFrom(local), local)) {
                left.add(effect.next);
            }
        }
        for (Trigger trigger : triggers.at(residual.level, local)) {
            left.add(trigger.rest());
        }
        forest.context().spend(residual.effects.size() + left.size() + (long) WORK_PER_READ);
        if (left.contains(Effect.IDENTITY)) {
            return VIOLATED;
        }
        return position(new Residual(residual.level + 1, Effect.asSet(left)));
    }

    private GuardState position(Residual residual) {
        GuardState position = positions.get(residual);
        if (position == null) {
            int width = residual.level < forest.levels() ? forest.width(residual.level) : 0;
            forest.visit(width / Long.BYTES);
            forest.keep(BYTES_PER_POSITION + Integer.BYTES * ((long) width + residual.effects.size()));
            if (positions.size() % POSITIONS_PER_MEMORY_CHECK == 0) {
                Memory.require((long) POSITIONS_PER_MEMORY_CHECK * Integer.BYTES * width);
            }
            position = new GuardState(positions.size(), residual, width);
            positions.put(residual, position);
        }
        return position;
    }
}
