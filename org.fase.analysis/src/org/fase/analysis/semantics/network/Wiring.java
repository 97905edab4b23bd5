package org.fase.analysis.semantics.network;

import java.util.BitSet;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.Parallel;
import org.fase.analysis.semantics.term.Relabelled;

/**
 * Says where the action of a leaf goes, so that no set or relabelling is consulted while exploring. It goes to a port:
 * either one side of a gate, which stands for one action at one parallel operator that synchronises on it, or the
 * outside. Gate g has the ports 2g for the left operand and 2g + 1 for the right; a move to each of them makes a joint
 * move, which goes on to the gate's output. Outside ports are negative. Gates are added as components are expanded.
 */
public final class Wiring {
    private record Gate(Node operator, Action action) {}

    private final LabelTable labels;
    private final Numbering<Gate> gates = new Numbering<>();
    private final IntList outputs = new IntList();
    private final IntList lastGates = new IntList();
    private boolean hasForeignAction;

    Wiring(LabelTable labels) {
        this.labels = labels;
    }

    /** Whether a move to this port is a transition of the whole network. */
    public static boolean isOutside(int port) {
        return port < 0;
    }

    /** For an outside port, its index into {@link Network#labels}. */
    public static int label(int port) {
        return ~port >> 1;
    }

    /** For an outside port, whether its label is a tau. */
    public static boolean isTau(int port) {
        return (~port & 1) != 0;
    }

    /** The gate that a port belongs to, unless it is outside. */
    public static int gate(int port) {
        return port >> 1;
    }

    public int gateCount() {
        return outputs.size();
    }

    /** The port that a joint move of the gate's two sides goes to. */
    public int output(int gate) {
        return outputs.get(gate);
    }

    /** The parallel operator that the gate belongs to. */
    public Node operator(int gate) {
        return gates.get(gate).operator();
    }

    /** The gate's action, as its operator sees it. */
    public Action action(int gate) {
        return gates.get(gate).action();
    }

    /** The last gate that a move to this port of a gate passes. Its output is outside. */
    public int lastGate(int port) {
        return lastGates.get(gate(port));
    }

    /** The outside port at which a move to this port arrives, if it finds its partners. */
    public int outsidePort(int port) {
        return isOutside(port) ? port : output(lastGate(port));
    }

    /**
     * Marks a port as offered, and those above it as far as their partners are marked. Returns the last port that it gets to.
     */
    public int offer(int first, BitSet offered) {
        int port = first;
        while (!isOutside(port)) {
            offered.set(port);
            if (!offered.get(port ^ 1)) {
                break;
            }
            port = output(gate(port));
        }
        return port;
    }

    /** Whether an action that a response process may not have is wired to the outside; it may never be enabled. */
    public boolean hasForeignAction() {
        return hasForeignAction;
    }

    int portCount() {
        return 2 * gateCount();
    }

    /** Follows the action up through the operators, by the rules Par and Rel, and adds the gates that it needs. */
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
                int gate = gates.add(new Gate(operator, action));
                ports.add(2 * gate + (node.isRightOperand ? 1 : 0));
                joinedKnownRoute = gate < firstNewGate;
                node = operator;
            } else {
                node = operator.topOfRun;
            }
        }
        if (!joinedKnownRoute) {
            ports.add(~(2 * labels.indexOf(action.label()) + (action.isTau() ? 1 : 0)));
            hasForeignAction |= Pairing.IN_AND_OUT.isForeign(action.label());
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
}
