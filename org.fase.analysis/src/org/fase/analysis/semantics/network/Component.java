package org.fase.analysis.semantics.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/**
 * One operand of the network's parallel operators. It numbers the terms that the operand can become, its local states,
 * and derives its {@link Automaton} from them. Local states are expanded on demand: alone the operand may be infinite,
 * or run into an error, where the whole system does neither.
 */
public final class Component {
    private static final int[] NOBODY = {};
    private static final int GROWTH = 4;

    /** What an error costs that is met ahead of the system. */
    private static final int WORK_PER_ERROR = 80;

    private final Network network;
    private final Terms terms;
    private final Node leaf;
    private final boolean forks;
    private final Automaton automaton = new Automaton();
    private final List<int[]> woken = new ArrayList<>();
    private final Numbering<Term> localTerms = new Numbering<>();
    private final Map<Action, Integer> ports = new HashMap<>();

    Component(Network network, Terms terms, Node leaf) {
        this.network = network;
        this.terms = terms;
        this.leaf = leaf;
        this.forks = !leaf.forks.isEmpty();
        if (leaf.startsAsleep) {
            localTerms.add(terms.nil());
        }
        leaf.entries.forEach(this::localOf);
    }

    public Automaton automaton() {
        return automaton;
    }

    /** The component's place in the tree of operators. */
    public Node leaf() {
        return leaf;
    }

    /** The number of local states met so far, expanded or not. The initial one is 0. */
    public int size() {
        return localTerms.size();
    }

    /** The table of terms, which all components of the network share. */
    public Terms terms() {
        return terms;
    }

    /** Whether all local states are known and expanded. */
    public boolean isComplete() {
        return automaton.expandedCount() == size();
    }

    public Term term(int local) {
        return localTerms.get(local);
    }

    /** The transition of the term that a move of the automaton stands for. */
    public Move move(int local, int move) {
        return terms.moves(term(local)).get(move - automaton.firstMove(local));
    }

    /** The local state after so many time steps, with every mark in place. It may be new, and not expanded. */
    public int after(int local, long units) {
        if (network.hasTimeSteps
                && automaton.isExpanded(local)
                && (units == 1 || automaton.afterTimeStep(local) == local)) {
            return automaton.afterTimeStep(local);
        }
        Term term = term(local);
        return leaf.forkFor(term).isPresent() ? local : localOf(terms.afterTimeSteps(term, units));
    }

    /** Whether a move can lead to a parallel operator whose operands are other components. */
    public boolean forks() {
        return forks;
    }

    /**
     * Two entries for each component that the move wakes: its index, and the local state that it starts in. Until then
     * it is in local state 0, which has no moves. The caller must not change the array.
     */
    public int[] woken(int move) {
        return forks ? woken.get(move) : NOBODY;
    }

    /** Expands breadth first until the component is complete, meets an error, or has made that many terms. */
    public void expandAhead(long budget) {
        long end = terms.used() + budget;
        for (int local = 0; local < size() && terms.used() < end; local++) {
            try {
                expand(local);
            } catch (FaseException notYetReached) {
                // It is raised again if the whole system ever comes to this local state.
                return;
            }
        }
    }

    /**
     * Expands local states that the whole system has reached, and then several times as many as there were, so that an engine
     * which has to start again each time seldom does.
     */
    public void expandBeyond(BitSet reached) {
        if (reached.stream().allMatch(automaton::isExpanded)) {
            return;
        }
        RunContext context = network.context();
        if (size() > GROWTH * context.limit(Limit.STATES)) {
            throw context.reached(Limit.STATES);
        }
        reached.stream().forEach(this::expand);
        long wanted = (long) GROWTH * size();
        long endOfTerms = GROWTH * terms.used();
        for (int local = 0; local < size() && size() < wanted && terms.used() < endOfTerms; local++) {
            try {
                expand(local);
            } catch (LimitException full) {
                return;
            } catch (FaseException notYetReached) {
                // It is raised again if the whole system ever comes to this local state.
                context.spend(WORK_PER_ERROR);
            }
        }
    }

    /**
     * Derives the moves and the time step of a local state, unless that is done.
     *
     * @throws FaseException if its term is ill-defined, so ask only for local states that the whole system reaches
     */
    public void expand(int local) {
        if (!automaton.isExpanded(local)) {
            addMoves(local);
        }
    }

    /** All the terms of one fork share a local state, as other components hold their operands. */
    int localOf(Term term) {
        return localTerms.add(leaf.forkFor(term).map(Node::term).orElse(term));
    }

    private int[] wokenBy(Term target) {
        IntList found = new IntList();
        leaf.forkFor(target)
                .ifPresent(fork -> Skeleton.spread(fork, target, (other, part) -> {
                    found.add(other.index);
                    found.add(network.component(other.index).localOf(part));
                }));
        return found.toArray();
    }

    private void addMoves(int local) {
        Term term = term(local);
        boolean forked = leaf.forkFor(term).isPresent();
        List<Move> derived = forked ? List.of() : terms.moves(term);
        int afterTimeStep = forked || !network.hasTimeSteps ? local : localOf(terms.afterTimeStep(term));
        int firstMove = automaton.moveCount();
        for (Move move : derived) {
            int port = ports.computeIfAbsent(
                    move.action(), action -> network.wiring().portOf(leaf, action));
            automaton.addMove(port, localOf(move.target()), move.urgent(), move.read());
            if (forks) {
                woken.add(wokenBy(move.target()));
            }
        }
        automaton.addState(local, firstMove, afterTimeStep);
        network.markDropping.classify(this, local);
    }
}
