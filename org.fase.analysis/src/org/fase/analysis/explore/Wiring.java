package org.fase.analysis.explore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.ResponseActions;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.term.Action;
import org.fase.analysis.term.Parallel;
import org.fase.analysis.term.Relabelled;

/**
 * Says where the action of a leaf goes, so that no set or relabelling is consulted while exploring. It goes to a port:
 * either one side of a gate, which stands for one action at one parallel operator that synchronises on it, or the
 * outside. Gate g has the ports 2g and 2g + 1. The outside port for label l is the complement of 2l, or of 2l + 1 if
 * the label is a tau.
 */
final class Wiring {
    private record Gate(Node operator, Action action) {}

    /** For each gate, the port that a joint move of its two sides goes to. */
    final IntList outputs = new IntList();

    private final LabelTable labels;
    private final Map<Gate, Integer> gates = new HashMap<>();
    /** For each gate, the last gate that its moves pass. */
    private final IntList lastGates = new IntList();

    private final BitSet lastGatesOfEagerMoves = new BitSet();
    private boolean hasForeignAction;

    Wiring(LabelTable labels) {
        this.labels = labels;
    }

    int portCount() {
        return 2 * outputs.size();
    }

    /** Whether an action that a response process may not have is wired to the outside; it may never be enabled. */
    boolean hasForeignAction() {
        return hasForeignAction;
    }

    int portOf(Node leaf, Action leafAction) {
        IntList ports = new IntList();
        int firstNewGate = outputs.size();
        Action action = leafAction;
        Node node = leaf;
        boolean joinedKnownRoute = false;
        while (node.parent != null && !action.isTau() && !joinedKnownRoute) {
            Node operator = node.parent;
            if (operator.term() instanceof Relabelled relabelled) {
                action = relabelled.function().apply(action);
                node = operator;
            } else if (((Parallel) operator.term()).synchronised().contains(action)) {
                int gate = gates.computeIfAbsent(new Gate(operator, action), key -> firstNewGate + ports.size());
                ports.add(2 * gate + (node.isRightOperand ? 1 : 0));
                joinedKnownRoute = gate < firstNewGate;
                node = operator;
            } else {
                node = operator.topOfRun;
            }
        }
        if (!joinedKnownRoute) {
            ports.add(~(2 * labels.indexOf(action.label()) + (action.isTau() ? 1 : 0)));
            hasForeignAction |= ResponseActions.isForeign(action.label());
        }
        connect(ports, joinedKnownRoute);
        return ports.get(0);
    }

    /** All ports of a route but the last belong to new gates. */
    private void connect(IntList ports, boolean joinedKnownRoute) {
        int lastGate = joinedKnownRoute ? lastGates.get(ports.last() / 2) : outputs.size() + ports.size() - 2;
        for (int index = 1; index < ports.size(); index++) {
            outputs.add(ports.get(index));
            lastGates.add(lastGate);
        }
    }

    /** Notes that a move to this port can be urgent straight after an action, with no time step between. */
    void addEagerMove(int port) {
        if (port >= 0) {
            lastGatesOfEagerMoves.set(lastGates.get(port / 2));
        }
    }

    /** Whether a move to this port may be synchronised with an eager one. */
    boolean mayMeetEagerMove(int port) {
        return port >= 0 && lastGatesOfEagerMoves.get(lastGates.get(port / 2));
    }
}
