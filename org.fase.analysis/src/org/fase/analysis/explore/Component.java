package org.fase.analysis.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.term.Action;
import org.fase.analysis.term.Move;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.TermShape;
import org.fase.analysis.term.Terms;

/**
 * The automaton of one leaf of the skeleton, derived from its terms. Its local states are expanded on demand: the
 * leaf alone may be infinite, or run into an error, where the whole system does neither.
 */
final class Component {
    static final int PORT = 0;
    static final int TARGET = 1;
    static final int URGENT = 2;
    static final int MOVE_SIZE = 3;

    static final int FIRST_MOVE = 0;
    static final int END_OF_MOVES = 1;
    static final int MARKED = 2;
    static final int KEEPS_MARKS = 3;
    static final int STATE_SIZE = 4;

    /** {@link #STATE_SIZE} entries for each expanded local state. */
    int[] states = new int[0];
    /** {@link #MOVE_SIZE} entries for each move. */
    int[] moves = new int[0];

    /** Whether a move can wake other components. */
    final boolean forks;

    private final Terms terms;
    private final Node leaf;
    private final Wiring wiring;
    private final Component[] all;
    private final List<int[]> woken = new ArrayList<>();
    private final Numbering<Term> localTerms = new Numbering<>();
    private final Map<Action, Integer> ports = new HashMap<>();
    private final BitSet expanded = new BitSet();
    private int expandedCount;
    private int movesLength;

    /** @param all the components of all leaves, which must be in place before one is expanded */
    Component(Terms terms, Node leaf, Wiring wiring, Component[] all) {
        this.terms = terms;
        this.leaf = leaf;
        this.wiring = wiring;
        this.all = all;
        this.forks = !leaf.forks.isEmpty();
        if (leaf.startsAsleep) {
            localTerms.add(terms.nil());
        }
        leaf.entries.forEach(this::localOf);
    }

    /** The local states met so far, expanded or not. The initial one is 0. */
    int size() {
        return localTerms.size();
    }

    boolean isComplete() {
        return expandedCount == size();
    }

    Term term(int local) {
        return localTerms.get(local);
    }

    boolean reachesUrgentPrefix() {
        return leaf.entries.stream().anyMatch(TermShape::reachesUrgentPrefix);
    }

    /** If the component {@link #forks}: two entries for each one that a move wakes, its index and its local state. */
    int[] woken(int move) {
        return woken.get(move / MOVE_SIZE);
    }

    /** Expands breadth first until the component is complete, meets an error, or has made that many terms. */
    void expandAhead(long budget) {
        long end = terms.spent() + budget;
        for (int local = 0; local < size() && terms.spent() < end; local++) {
            try {
                expand(local);
            } catch (FaseException notYetReached) {
                // It is raised again if the whole system ever comes to this local state.
                return;
            }
        }
    }

    /** Also expands the state's marked form, which the replay of a witness needs even if exploring does not. */
    void expand(int local) {
        for (int next = local; !expanded.get(next); next = states[next * STATE_SIZE + MARKED]) {
            addMoves(next);
        }
    }

    /** Tells the wiring which moves can be urgent straight after an action. The component must be complete. */
    void declareEagerMoves() {
        BitSet afterAction = new BitSet();
        for (int move = 0; move < movesLength; move += MOVE_SIZE) {
            afterAction.set(moves[move + TARGET]);
        }
        if (leaf.startsAsleep) {
            leaf.entries.forEach(entry -> afterAction.set(localOf(entry)));
        }
        afterAction.stream()
                .flatMap(this::movesOf)
                .filter(move -> moves[move + URGENT] != 0)
                .forEach(move -> wiring.addEagerMove(moves[move + PORT]));
    }

    /** Revises {@link #KEEPS_MARKS} once all eager moves are declared. */
    void noteEagerPartners() {
        expanded.stream().forEach(this::noteEagerPartners);
    }

    private void noteEagerPartners(int local) {
        int at = local * STATE_SIZE;
        for (int move = states[at + FIRST_MOVE]; move < states[at + END_OF_MOVES]; move += MOVE_SIZE) {
            if (wiring.mayMeetEagerMove(moves[move + PORT])) {
                states[at + KEEPS_MARKS] = 1;
            }
        }
    }

    /** The move that starts at an index of {@link #moves}. */
    Move move(int local, int index) {
        return terms.moves(term(local)).get((index - states[local * STATE_SIZE + FIRST_MOVE]) / MOVE_SIZE);
    }

    private IntStream movesOf(int local) {
        int end = states[local * STATE_SIZE + END_OF_MOVES];
        return IntStream.iterate(states[local * STATE_SIZE + FIRST_MOVE], move -> move < end, move -> move + MOVE_SIZE);
    }

    /** All the terms of one fork share a local state, as other components hold their operands. */
    private int localOf(Term term) {
        return localTerms.add(leaf.forkFor(term).map(Node::term).orElse(term));
    }

    private int[] wokenBy(Term target) {
        IntList found = new IntList();
        leaf.forkFor(target)
                .ifPresent(fork -> Skeleton.spread(fork, target, (other, part) -> {
                    found.add(other.index);
                    found.add(all[other.index].localOf(part));
                }));
        return found.toArray();
    }

    private void addMoves(int local) {
        Term term = term(local);
        boolean forked = leaf.forkFor(term).isPresent();
        List<Move> derived = forked ? List.of() : terms.moves(term);
        int marked = forked ? local : localOf(terms.marked(term));
        moves = Memory.atLeast(moves, movesLength + (long) MOVE_SIZE * derived.size());
        states = Memory.atLeast(states, (local + 1L) * STATE_SIZE);
        int at = local * STATE_SIZE;
        states[at + FIRST_MOVE] = movesLength;
        for (Move move : derived) {
            moves[movesLength + PORT] = ports.computeIfAbsent(move.action(), action -> wiring.portOf(leaf, action));
            moves[movesLength + TARGET] = localOf(move.target());
            moves[movesLength + URGENT] = move.urgent() ? 1 : 0;
            movesLength += MOVE_SIZE;
            if (forks) {
                woken.add(wokenBy(move.target()));
            }
        }
        states[at + END_OF_MOVES] = movesLength;
        states[at + MARKED] = marked;
        states[at + KEEPS_MARKS] = marked == local || TermShape.isSequential(term) ? 0 : 1;
        noteEagerPartners(local);
        expanded.set(local);
        expandedCount++;
    }
}
