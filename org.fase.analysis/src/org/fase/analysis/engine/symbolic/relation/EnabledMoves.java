package org.fase.analysis.engine.symbolic.relation;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.Contribution;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.LocalMove;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * Finds the moves that are enabled somewhere in a set of states, without making a node. Every node lies on the path of some
 * state, so a synchronisation is followed only from the nodes at its highest level down to its lowest, and only until all its
 * moves have been seen.
 */
final class EnabledMoves {
    /**
     * A component's share in the synchronisation at hand.
     *
     * @param able the local states that have a move for it
     * @param unseen those of them with a move that is not yet known to be enabled
     */
    private record Part(int level, BitSet able, BitSet unseen) {}

    private final Forest forest;
    private final int[] levels;
    private final List<IntList> nodesByLevel;
    private final List<BitSet> enabled;

    /** By node, the last synchronisation that has been followed through it, and whether it is enabled below. */
    private int[] visitedBy = new int[0];

    private final BitSet enabledBelow = new BitSet();
    private int visit = 1;
    private List<Part> parts = List.of();
    private int unseenCount;

    /** @param levels by component, and then that of an observer if there is one */
    EnabledMoves(SymbolicSet states, int[] levels, int components) {
        this.forest = states.forest();
        this.levels = levels;
        this.enabled = Stream.generate(BitSet::new).limit(components).toList();
        this.nodesByLevel =
                Stream.generate(IntList::new).limit(levels.length + 1L).toList();
        list(Edge.node(states.edge()));
        for (int level = 0; level < levels.length; level++) {
            IntList nodes = nodesByLevel.get(level);
            for (int index = 0; index < nodes.size(); index++) {
                int node = nodes.get(index);
                forest.visit(forest.edgeCount(node));
                for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                    list(Edge.node(forest.edge(at)));
                }
            }
        }
    }

    /** By component, the numbers of the moves. */
    List<BitSet> of(List<Synchronisation> synchronisations) {
        synchronisations.forEach(this::follow);
        return enabled;
    }

    private void list(int node) {
        visitedBy = Memory.atLeast(visitedBy, node + 1L);
        if (visitedBy[node] != visit) {
            visitedBy[node] = visit;
            nodesByLevel.get(forest.level(node)).add(node);
        }
    }

    private void follow(Synchronisation synchronisation) {
        List<Contribution> highestFirst = synchronisation.parts().stream()
                .sorted(Comparator.comparingInt(part -> levels[part.component()]))
                .toList();
        visit++;
        parts = highestFirst.stream().map(this::part).toList();
        unseenCount = parts.stream().mapToInt(part -> part.unseen.cardinality()).sum();
        IntList tops = nodesByLevel.get(parts.get(0).level);
        for (int index = 0; index < tops.size() && unseenCount > 0; index++) {
            isEnabled(tops.get(index), 0);
        }
        for (int index = 0; index < parts.size(); index++) {
            Contribution contribution = highestFirst.get(index);
            for (LocalMove move : contribution.moves()) {
                if (move.number() != LocalMove.ADDED && !parts.get(index).unseen.get(move.from())) {
                    enabled.get(contribution.component()).set(move.number());
                }
            }
        }
    }

    private Part part(Contribution contribution) {
        Part part = new Part(levels[contribution.component()], new BitSet(), new BitSet());
        forest.visit(contribution.moves().size());
        for (LocalMove move : contribution.moves()) {
            part.able.set(move.from());
            if (move.number() != LocalMove.ADDED
                    && !enabled.get(contribution.component()).get(move.number())) {
                part.unseen.set(move.from());
            }
        }
        return part;
    }

    /** Whether a path from the node suits this part and all later ones. The earlier ones suit a path to it. */
    private boolean isEnabled(int node, int next) {
        if (next == parts.size()) {
            return true;
        }
        if (visitedBy[node] == visit) {
            return enabledBelow.get(node);
        }
        Part part = parts.get(next);
        boolean takesPart = forest.level(node) == part.level;
        boolean found = false;
        forest.visit(forest.edgeCount(node));
        for (int at = forest.first(node), end = forest.end(node); at < end && unseenCount > 0; at += STRIDE) {
            int child = Edge.node(forest.edge(at));
            int local = forest.local(at);
            if (!takesPart) {
                found |= isEnabled(child, next);
            } else if (part.able.get(local) && isEnabled(child, next + 1)) {
                found = true;
                unseenCount -= part.unseen.get(local) ? 1 : 0;
                part.unseen.clear(local);
            }
        }
        visitedBy[node] = visit;
        enabledBelow.set(node, found);
        return found;
    }
}
