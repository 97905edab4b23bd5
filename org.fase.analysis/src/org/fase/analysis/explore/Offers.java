package org.fase.analysis.explore;

import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * Finds the action transitions of one state of a network. Each move of a component is offered to its port. An offer
 * that arrives at a gate is joined with every offer waiting on the other side, and the joint offers travel on; those
 * that reach the outside are the transitions. The order of the offers does not depend on urgency marks.
 *
 * <p>An offer is {@code SIZE} entries of {@code offers}, and is known by the index of the first.
 */
final class Offers {
    private static final int PORT = 0;
    private static final int URGENT = 1;
    /** The next offer waiting at the same port. */
    private static final int NEXT = 2;
    /** One of two joined offers, or the complement of a component. */
    private static final int FIRST = 3;
    /** The other of the two, or the index of the component's move. */
    private static final int SECOND = 4;

    private static final int SIZE = 5;
    private static final int NONE = -1;

    /** The local state of each component. */
    final int[] locals;
    /** The offers that reached the outside. */
    final IntList enabled = new IntList();

    /** Two entries for each component that takes part in an offer: its index and that of its move. */
    final int[] participants;

    private final Network network;
    private final int[] open;
    private int[] waiting = new int[0];
    private int[] offers = new int[0];
    private int length;

    Offers(Network network) {
        this.network = network;
        this.locals = new int[network.components.length];
        this.participants = new int[2 * locals.length];
        this.open = new int[locals.length];
    }

    void collect(long[] keys, int offset) {
        reset();
        network.packing.unpack(keys, offset, locals);
        offerMoves();
        for (int offer = 0; offer < length; offer += SIZE) {
            deliver(offer);
        }
    }

    /** The hottest loop of all, so it keeps the list's end in a variable and makes room once for each component. */
    private void offerMoves() {
        Component[] components = network.components;
        int end = 0;
        for (int index = 0; index < components.length; index++) {
            int[] states = components[index].states;
            int[] moves = components[index].moves;
            int at = locals[index] * Component.STATE_SIZE;
            int move = states[at + Component.FIRST_MOVE];
            int endOfMoves = states[at + Component.END_OF_MOVES];
            int[] list = withRoom(end + (long) SIZE * (endOfMoves - move));
            while (move < endOfMoves) {
                put(list, end, moves[move + Component.PORT], moves[move + Component.URGENT], ~index, move);
                move += Component.MOVE_SIZE;
                end += SIZE;
            }
        }
        length = end;
    }

    /** The label index of an enabled offer. */
    int label(int offer) {
        return ~offers[offer + PORT] >> 1;
    }

    boolean isTau(int offer) {
        return (~offers[offer + PORT] & 1) != 0;
    }

    boolean isUrgent(int offer) {
        return offers[offer + URGENT] != 0;
    }

    /** Fills {@link #participants} for an offer, and returns how many of its entries that takes. */
    int findParticipants(int offer) {
        int[] list = offers;
        int found = 0;
        int stacked = 0;
        int next = offer;
        while (true) {
            while (list[next + FIRST] >= 0) {
                open[stacked++] = list[next + SECOND];
                next = list[next + FIRST];
            }
            participants[found++] = ~list[next + FIRST];
            participants[found++] = list[next + SECOND];
            if (stacked == 0) {
                return found;
            }
            next = open[--stacked];
        }
    }

    private void reset() {
        if (waiting.length < network.wiring.portCount()) {
            waiting = Memory.ints(2L * network.wiring.portCount(), NONE);
        }
        for (int offer = 0; offer < length; offer += SIZE) {
            if (offers[offer + PORT] >= 0) {
                waiting[offers[offer + PORT]] = NONE;
            }
        }
        length = 0;
        enabled.clear();
    }

    private void deliver(int offer) {
        int port = offers[offer + PORT];
        if (port < 0) {
            enabled.add(offer);
            return;
        }
        for (int partner = waiting[port ^ 1]; partner != NONE; partner = offers[partner + NEXT]) {
            add(
                    network.wiring.outputs.get(port >> 1),
                    offers[offer + URGENT] & offers[partner + URGENT],
                    partner,
                    offer);
        }
        offers[offer + NEXT] = waiting[port];
        waiting[port] = offer;
    }

    private void add(int port, int urgent, int first, int second) {
        put(withRoom((long) length + SIZE), length, port, urgent, first, second);
        length += SIZE;
    }

    private static void put(int[] list, int offer, int port, int urgent, int first, int second) {
        list[offer + PORT] = port;
        list[offer + URGENT] = urgent;
        list[offer + FIRST] = first;
        list[offer + SECOND] = second;
    }

    private int[] withRoom(long needed) {
        if (needed > offers.length) {
            if (length / SIZE > network.context.limit(Limit.TERMS)) {
                throw network.context.reached(Limit.TERMS);
            }
            offers = Memory.atLeast(offers, needed);
        }
        return offers;
    }
}
