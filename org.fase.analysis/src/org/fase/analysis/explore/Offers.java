package org.fase.analysis.explore;

import org.fase.analysis.control.Limit;
import org.fase.analysis.work.IntList;
import org.fase.analysis.work.Memory;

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

    private final Network network;
    private final IntList open = new IntList();
    private int[] waiting = new int[0];
    private int[] offers = new int[0];
    private int length;

    Offers(Network network) {
        this.network = network;
        this.locals = new int[network.components.length];
    }

    void collect(long[] keys, int offset) {
        reset();
        Packing packing = network.packing;
        for (int index = 0; index < locals.length; index++) {
            Component component = network.components[index];
            int local = packing.local(keys, offset, index);
            locals[index] = local;
            int[] moves = component.moves;
            int at = local * Component.STATE_SIZE;
            int end = component.states[at + Component.END_OF_MOVES];
            for (int move = component.states[at + Component.FIRST_MOVE]; move < end; move += Component.MOVE_SIZE) {
                add(moves[move + Component.PORT], moves[move + Component.URGENT], ~index, move);
            }
        }
        for (int offer = 0; offer < length; offer += SIZE) {
            deliver(offer);
        }
    }

    /** The label index of an enabled offer. */
    int label(int offer) {
        return ~offers[offer + PORT];
    }

    boolean isUrgent(int offer) {
        return offers[offer + URGENT] != 0;
    }

    /** Fills the list with two entries for each component that takes part: its index and that of its move. */
    void participants(int offer, IntList into) {
        into.clear();
        int next = offer;
        while (true) {
            while (offers[next + FIRST] >= 0) {
                open.add(offers[next + SECOND]);
                next = offers[next + FIRST];
            }
            into.add(~offers[next + FIRST]);
            into.add(offers[next + SECOND]);
            if (open.isEmpty()) {
                return;
            }
            next = open.removeLast();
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
        if (length + SIZE > offers.length) {
            grow();
        }
        offers[length + PORT] = port;
        offers[length + URGENT] = urgent;
        offers[length + FIRST] = first;
        offers[length + SECOND] = second;
        length += SIZE;
    }

    private void grow() {
        if (length / SIZE > network.work.limit(Limit.TERMS)) {
            throw network.work.reached(Limit.TERMS);
        }
        offers = Memory.atLeast(offers, (long) length + SIZE);
    }
}
