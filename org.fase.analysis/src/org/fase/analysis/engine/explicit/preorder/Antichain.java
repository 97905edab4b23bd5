package org.fase.analysis.engine.explicit.preorder;

import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * The pairs of a left state and a set of right states met so far, numbered in that order. A pair is turned away if an
 * earlier one has the same state and a subset, since a trace that the larger set lacks is one the smaller lacks too.
 *
 * <p>The pairs of one state form a linked list, and so do those that also share their set's greatest member. A subset
 * has its greatest member in the superset, so a small set is looked up by its members, however long the first list is.
 */
final class Antichain {
    private static final int NONE = PairMap.ABSENT;

    private final Matcher matcher;
    private final IntList states = new IntList();
    private final IntList sets = new IntList();

    private int[] countOfState;

    /** One more than the last pair of each state, so that a state met later starts with none. */
    private int[] lastOfState;

    private final IntList previousOfState = new IntList();
    private final PairMap lastOfMember = new PairMap();
    private final IntList previousOfMember = new IntList();
    private long steps;

    Antichain(int leftStateCount, Matcher matcher) {
        this.matcher = matcher;
        this.countOfState = Memory.ints(leftStateCount);
        this.lastOfState = Memory.ints(leftStateCount);
    }

    int size() {
        return states.size();
    }

    int state(int pair) {
        return states.get(pair);
    }

    int set(int pair) {
        return sets.get(pair);
    }

    /** How many sets have been compared so far. */
    long steps() {
        return steps;
    }

    /** Adds a pair with a set that is not empty, unless it is subsumed. */
    boolean add(int state, int set) {
        countOfState = Memory.atLeast(countOfState, state + 1L);
        lastOfState = Memory.atLeast(lastOfState, state + 1L);
        StateSet candidate = matcher.set(set);
        if (isSubsumed(state, candidate)) {
            return false;
        }
        int[] members = candidate.states();
        previousOfMember.add(lastOfMember.put(state, members[members.length - 1], size()));
        previousOfState.add(lastOfState[state] - 1);
        lastOfState[state] = size() + 1;
        countOfState[state]++;
        states.add(state);
        sets.add(set);
        return true;
    }

    private boolean isSubsumed(int state, StateSet candidate) {
        if (countOfState[state] <= candidate.states().length) {
            return hasSubset(lastOfState[state] - 1, previousOfState, candidate);
        }
        for (int member : candidate.states()) {
            if (hasSubset(lastOfMember.get(state, member), previousOfMember, candidate)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasSubset(int last, IntList previous, StateSet candidate) {
        for (int pair = last; pair != NONE; pair = previous.get(pair)) {
            steps++;
            if (matcher.set(set(pair)).isSubsetOf(candidate)) {
                return true;
            }
        }
        return false;
    }
}
