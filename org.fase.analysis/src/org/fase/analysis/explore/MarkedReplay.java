package org.fase.analysis.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.term.TermPrinter;

/**
 * Follows a run with every urgency mark in place, so that a witness shows the states of the paper's RTS even where
 * the explored graph dropped marks.
 */
final class MarkedReplay {
    private static final int STEPS_PER_MEMORY_CHECK = 256;

    private final PackedNetwork network;
    private final long[] keys;
    private final TransitionGraph rts;
    private final Successors successors;
    private long[] current;

    MarkedReplay(PackedNetwork network, long[] keys, TransitionGraph rts) {
        this.network = network;
        this.keys = keys;
        this.rts = rts;
        this.successors = new Successors(network, ExplorationMode.EXACT);
        this.current = new long[network.packing.words];
    }

    Witness witness(Run run) {
        String initial = currentTerm();
        List<Step> prefix = follow(run.prefix());
        int[] cycle = run.cycle();
        Count repetitions = run.repetitions();
        int[] suffix = run.suffix();
        int settling = stepsUntilMarksRepeat(cycle);
        if (settling > 0) {
            prefix.addAll(follow(Arrays.copyOf(cycle, settling)));
            if (!repetitions.isInfinite()) {
                repetitions = Count.of(repetitions.value().subtract(BigInteger.ONE));
                suffix = Run.concat(Arrays.copyOfRange(cycle, settling, cycle.length), suffix);
            }
            cycle = Run.rotated(cycle, settling);
        }
        return new Witness(initial, prefix, follow(cycle), repetitions, follow(suffix));
    }

    /** The first round may start with other marks than the later ones; they agree after one round at the latest. */
    private int stepsUntilMarksRepeat(int[] cycle) {
        long[] first = current;
        long[] second = current;
        for (int transition : cycle) {
            second = after(second, transition);
        }
        int steps = 0;
        for (; !Arrays.equals(first, second); steps++) {
            first = after(first, cycle[steps]);
            second = after(second, cycle[steps]);
        }
        return steps;
    }

    private List<Step> follow(int[] transitions) {
        List<Step> steps = new ArrayList<>();
        for (int transition : transitions) {
            network.compiled.context().checkCancelled();
            if (steps.size() % STEPS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
            int position = positionOf(transition);
            List<SourceRange> sources = successors.sourcesAt(position);
            current = target(current, position);
            steps.add(new Step(rts.label(transition), currentTerm(), sources));
        }
        return steps;
    }

    private long[] after(long[] state, int transition) {
        return target(state, positionOf(transition));
    }

    /** Where the transition comes among those derived for its source, which does not depend on marks. */
    private int positionOf(int transition) {
        int words = network.packing.words;
        successors.clear();
        successors.add(keys, rts.source(transition) * words, network.compiled.dropsMarks());
        return successors.positionOf(rts.label(transition), keys, rts.target(transition) * words);
    }

    private long[] target(long[] state, int position) {
        successors.clear();
        successors.add(state, 0, false);
        return Arrays.copyOfRange(successors.targets, position * state.length, (position + 1) * state.length);
    }

    private String currentTerm() {
        return TermPrinter.print(network.term(current, 0));
    }
}
