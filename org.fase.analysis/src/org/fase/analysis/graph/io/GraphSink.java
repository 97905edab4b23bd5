package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Objects;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;

/** Builds the flat graph of a file, and makes the checks that need all of it. */
final class GraphSink implements RtsSink {
    private final Path file;
    private final RunContext context;
    private final LabelTable labels = new LabelTable();
    private final RtsBuilder builder = new RtsBuilder(labels);
    private final CompressedTerms terms = new CompressedTerms();
    private final IntList pending = new IntList();
    private final IntList lines = new IntList();
    private TransitionSystem system;

    GraphSink(Path file, RunContext context) {
        this.file = file;
        this.context = context;
    }

    @Override
    public void start(TransitionSystem header, int initial, Place place) {
        if (header.isExcerpt()) {
            throw place.error("this file is a diagram's excerpt of a larger graph, and cannot be analysed; export the"
                    + " RTS of " + Place.quote(header.getProcess()) + " from its source");
        }
        if (initial != Rts.INITIAL) {
            throw place.error("the initial state must be " + Rts.INITIAL + ", not " + initial);
        }
        system = header;
    }

    @Override
    public void state(State state, Place place) {
        if (!lines.isEmpty()) {
            builder.endState();
        }
        terms.add(Objects.requireNonNullElse(state.getTerm(), ""));
        pending.add(state.getPending());
        lines.add(place.line());
    }

    @Override
    public void transition(Transition transition, int target, Place place) {
        builder.addTransition(labels.indexOf(RtsModels.label(transition)), target);
    }

    SavedRts result() {
        builder.endState();
        Rts rts = builder.build(terms);
        checkReachable(rts);
        checkPending(rts);
        return new SavedRts(file, RtsModels.header(system, file), rts);
    }

    private void checkReachable(Rts rts) {
        BitSet reached = new BitSet(rts.stateCount());
        IntList stack = new IntList();
        reached.set(Rts.INITIAL);
        stack.add(Rts.INITIAL);
        for (int visited = 0; !stack.isEmpty(); visited++) {
            context.tick(visited);
            int state = stack.removeLast();
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int target = rts.target(transition);
                if (!reached.get(target)) {
                    reached.set(target);
                    stack.add(target);
                }
            }
        }
        int unreached = reached.nextClearBit(0);
        if (unreached < rts.stateCount()) {
            throw error(unreached, "cannot be reached from the initial state");
        }
    }

    private void checkPending(Rts rts) {
        if (pending.get(Rts.INITIAL) > 0) {
            throw error(Rts.INITIAL, "is initial, and so cannot have pending requests");
        }
        for (int state = 0; state < rts.stateCount(); state++) {
            context.tick(state);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int before = pending.get(state);
                int after = pending.get(rts.target(transition));
                Label label = rts.label(transition);
                if (before != RtsFiles.NO_PENDING
                        && after != RtsFiles.NO_PENDING
                        && after - before != Pairing.IN_AND_OUT.pendingChange(label)) {
                    throw error(
                            state,
                            "has " + before + " pending requests, so " + Place.quote(label.toString())
                                    + " cannot lead to state " + rts.target(transition) + ", which has " + after);
                }
            }
        }
    }

    private InputException error(int state, String fault) {
        return new Place(file, lines.get(state), 1).error("state " + state + " " + fault);
    }
}
