package org.fase.analysis.semantics.network;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.fase.analysis.runtime.Memory;

/**
 * The moves and time steps of one {@link Component}, as numbers in flat arrays. Only local states that the component
 * has expanded may be asked about. The moves of one local state have consecutive numbers.
 */
public final class Automaton {
    private static final int PORT = 0;
    private static final int TARGET = 1;
    private static final int URGENT = 2;
    private static final int READ = 3;
    private static final int MOVE_SIZE = 4;

    private static final int FIRST_MOVE = 0;
    private static final int END_OF_MOVES = 1;
    private static final int AFTER_TIME_STEP = 2;
    private static final int KEEPS_MARKS = 3;
    private static final int STATE_SIZE = 4;

    private final BitSet expanded = new BitSet();
    private int[] states = new int[0];
    private int[] moves = new int[0];
    private int expandedCount;
    private int moveCount;

    Automaton() {}

    public boolean isExpanded(int local) {
        return expanded.get(local);
    }

    public int firstMove(int local) {
        return states[local * STATE_SIZE + FIRST_MOVE];
    }

    /** One past the last move of the local state. */
    public int endOfMoves(int local) {
        return states[local * STATE_SIZE + END_OF_MOVES];
    }

    /** The numbers of the local state's moves; none if it is not expanded. */
    public IntStream moves(int local) {
        return isExpanded(local) ? IntStream.range(firstMove(local), endOfMoves(local)) : IntStream.empty();
    }

    /** The local state after a time step, with every urgency mark in place. */
    public int afterTimeStep(int local) {
        return states[local * STATE_SIZE + AFTER_TIME_STEP];
    }

    /**
     * False if a time step may leave this local state as it is, provided that the network {@link Network#dropsMarks}
     * and the component takes part in no enabled transition.
     */
    public boolean keepsMarks(int local) {
        return states[local * STATE_SIZE + KEEPS_MARKS] != 0;
    }

    /** Where the move is offered; see {@link Wiring}. */
    public int port(int move) {
        return moves[move * MOVE_SIZE + PORT];
    }

    /** The local state after the move. For a read it is the one before. */
    public int target(int move) {
        return moves[move * MOVE_SIZE + TARGET];
    }

    /** A transition of the network is urgent if all the moves that take part in it are. */
    public boolean isUrgent(int move) {
        return urgency(move) != 0;
    }

    public boolean isRead(int move) {
        return moves[move * MOVE_SIZE + READ] != 0;
    }

    /** {@link #isUrgent} as 1 or 0, for loops that avoid branches. */
    int urgency(int move) {
        return moves[move * MOVE_SIZE + URGENT];
    }

    public int moveCount() {
        return moveCount;
    }

    int expandedCount() {
        return expandedCount;
    }

    void addMove(int port, int target, boolean urgent, boolean read) {
        moves = Memory.atLeast(moves, (moveCount + 1L) * MOVE_SIZE);
        int at = moveCount++ * MOVE_SIZE;
        moves[at + PORT] = port;
        moves[at + TARGET] = target;
        moves[at + URGENT] = urgent ? 1 : 0;
        moves[at + READ] = read ? 1 : 0;
    }

    /** Gives a local state the moves that were added last, from that one on. */
    void addState(int local, int firstMove, int afterTimeStep) {
        states = Memory.atLeast(states, (local + 1L) * STATE_SIZE);
        int at = local * STATE_SIZE;
        states[at + FIRST_MOVE] = firstMove;
        states[at + END_OF_MOVES] = moveCount;
        states[at + AFTER_TIME_STEP] = afterTimeStep;
        expanded.set(local);
        expandedCount++;
    }

    void keepMarks(int local) {
        states[local * STATE_SIZE + KEEPS_MARKS] = 1;
    }
}
