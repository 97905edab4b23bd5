package org.fase.analysis.semantics.replay;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.replay.NetworkRun.Arrival;

/**
 * Follows a run with every urgency mark in place, so that a witness shows the states of the paper's RTS even where the
 * engine dropped marks. A transition is told by its position among the action transitions of its source, which does not
 * depend on marks.
 */
final class MarkedReplay {
    private static final int STEPS_PER_MEMORY_CHECK = 256;

    private final Describer describer;
    /** Where the run has come to as the engine has it. */
    private NetworkState found;
    /** Where it has come to with all marks. */
    private NetworkState current;

    MarkedReplay(Describer describer) {
        this.describer = describer;
        this.found = describer.initialState();
        this.current = found;
    }

    Witness witness(NetworkRun run) {
        NetworkState initial = current;
        List<Step> prefix = follow(positions(run.prefix()));
        int[] cycle = positions(run.cycle());
        Count repetitions = run.repetitions();
        int[] suffix = positions(run.suffix());
        int settling = stepsUntilMarksRepeat(cycle);
        if (settling > 0) {
            prefix.addAll(follow(Arrays.copyOf(cycle, settling)));
            if (!repetitions.isInfinite()) {
                repetitions = Count.of(repetitions.value().subtract(BigInteger.ONE));
                suffix = Run.concat(Arrays.copyOfRange(cycle, settling, cycle.length), suffix);
            }
            cycle = Run.rotated(cycle, settling);
        }
        return new Witness(
                initial.term(), prefix, follow(cycle), repetitions, follow(suffix), describer.components(initial));
    }

    private int[] positions(List<Arrival> arrivals) {
        int[] positions = new int[arrivals.size()];
        int count = 0;
        for (Arrival arrival : arrivals) {
            describer.network().context().checkCancelled();
            positions[count++] = found.positionOf(arrival.label(), arrival.locals())
                    .orElseThrow(() -> new IllegalArgumentException("not a run: no step " + arrival.label()));
            found = describer.state(arrival.locals());
        }
        return positions;
    }

    /** The first round may start with other marks than the later ones; they agree after one round at the latest. */
    private int stepsUntilMarksRepeat(int[] cycle) {
        NetworkState first = current;
        NetworkState second = current;
        for (int position : cycle) {
            second = second.after(position);
        }
        int steps = 0;
        for (; !first.equals(second); steps++) {
            first = first.after(cycle[steps]);
            second = second.after(cycle[steps]);
        }
        return steps;
    }

    private List<Step> follow(int[] positions) {
        List<Step> steps = new ArrayList<>();
        for (int position : positions) {
            describer.network().context().checkCancelled();
            if (steps.size() % STEPS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
            NetworkState next = current.after(position);
            steps.add(describer.step(current, position, next));
            current = next;
        }
        return steps;
    }
}
