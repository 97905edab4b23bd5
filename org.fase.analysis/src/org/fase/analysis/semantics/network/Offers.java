package org.fase.analysis.semantics.network;

import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * Finds the action transitions of one state of a network. Each move of a component is offered to its port. An offer
 * that arrives at a gate is joined with every offer waiting on the other side, and the joint offers travel on; those
 * that reach the outside are the transitions. The order of the offers does not depend on urgency marks.
 *
 * <p>An offer is {@code SIZE} consecutive entries of {@code offers}, and is known by the index of the first. A joint
 * offer points to the two that it was joined from, so each offer is a binary tree whose leaves are moves.
 */
public final class Offers {
    private static final int PORT = 0;
    private static final int URGENT = 1;
    /** The next offer waiting at the same port. */
    private static final int NEXT = 2;
    /**
     * In a joint offer, FIRST and SECOND are the two offers it was joined from. In the offer of a single move, FIRST is
     * {@code ~component}, whose negative sign tells the two cases apart, and SECOND is the number of the move.
     */
    private static final int FIRST = 3;

    private static final int SECOND = 4;
    private static final int SIZE = 5;
    private static final int NONE = -1;

    private final Network network;
    private final Wiring wiring;
    private final Automaton[] automata;
    /** The offers that reached the outside. */
    private final IntList enabled = new IntList();
    /** Two entries for each component that takes part in the offer last asked about: its index and its move. */
    private final int[] participants;
    /** The stack of {@link #findParticipants}. */
    private final int[] open;
    /** For each port of a gate, the last offer that arrived there. */
    private int[] waiting = new int[0];

    private int[] offers = new int[0];
    private int length;

    /** One object serves one thread, for any number of states in turn. */
    public Offers(Network network) {
        this.network = network;
        this.wiring = network.wiring();
        this.automata = network.components().stream().map(Component::automaton).toArray(Automaton[]::new);
        this.participants = new int[2 * automata.length];
        this.open = new int[automata.length];
    }

    /** Finds the transitions of a state, whose local states must all be expanded. */
    public void collect(int[] locals) {
        reset();
        offerMoves(locals);
        for (int offer = 0; offer < length; offer += SIZE) {
            deliver(offer);
        }
    }

    /** The hottest loop of all, so it keeps the list's end in a variable and makes room once for each component. */
    private void offerMoves(int[] locals) {
        int end = 0;
        for (int index = 0; index < automata.length; index++) {
            Automaton automaton = automata[index];
            int move = automaton.firstMove(locals[index]);
            int endOfMoves = automaton.endOfMoves(locals[index]);
            int[] list = withRoom(end + (long) SIZE * (endOfMoves - move));
            for (; move < endOfMoves; move++) {
                put(list, end, automaton.port(move), automaton.urgency(move), ~index, move);
                end += SIZE;
            }
        }
        length = end;
    }

    /** The number of offers made in the state, whether they got through or not. */
    public int count() {
        return length / SIZE;
    }

    /** The number of action transitions of the state. */
    public int enabledCount() {
        return enabled.size();
    }

    /** The offer for one of them. */
    public int enabled(int position) {
        return enabled.get(position);
    }

    /** The label index of an enabled offer. */
    public int label(int offer) {
        return Wiring.label(offers[offer + PORT]);
    }

    public boolean isTau(int offer) {
        return Wiring.isTau(offers[offer + PORT]);
    }

    public boolean isUrgent(int offer) {
        return offers[offer + URGENT] != 0;
    }

    /** Counts the components that take part in an offer. {@link #component} and {@link #move} then tell which. */
    public int findParticipants(int offer) {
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
                return found / 2;
            }
            next = open[--stacked];
        }
    }

    public int component(int participant) {
        return participants[2 * participant];
    }

    public int move(int participant) {
        return participants[2 * participant + 1];
    }

    private void reset() {
        if (waiting.length < wiring.portCount()) {
            waiting = Memory.ints(2L * wiring.portCount(), NONE);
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
            add(wiring.output(Wiring.gate(port)), offers[offer + URGENT] & offers[partner + URGENT], partner, offer);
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
            if (length / SIZE > network.context().limit(Limit.TERMS)) {
                throw network.context().reached(Limit.TERMS);
            }
            offers = Memory.atLeast(offers, needed);
        }
        return offers;
    }
}
