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
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.replay.NetworkRun.Arrival;

/**
 * Follows a run with every urgency mark in place, so that a witness shows the states of the paper's RTS even where the
 * engine dropped marks. A transition is told by its position among the action transitions of its source, which does not
 * depend on marks.
 */
final class MarkedReplay {
    private static final int STEPS_PER_MEMORY_CHECK = 256;

    /** About so many terms take as much memory as the description of a step. */
    private static final int TERMS_PER_STEP = 16;

    private final NetworkRun run;
    private final Describer describer;

    /** A step that is described later keeps the network in memory, which pays only if the run is long beside it. */
    private final boolean defersDescriptions;

    private int stepsTaken;
    /** Where the run has come to as the engine has it. */
    private NetworkState found;
    /** Where it has come to with all marks. */
    private NetworkState current;

    MarkedReplay(NetworkRun run, Network network) {
        this.run = run;
        this.describer = new Describer(network);
        long length =
                (long) run.prefix().size() + run.cycle().size() + run.suffix().size();
        this.defersDescriptions = network.component(0).terms().used() <= TERMS_PER_STEP * length;
        this.found = describer.initialState();
        this.current = found;
    }

    Witness witness() {
        NetworkState initial = current;
        List<Step> prefix = new ArrayList<>();
        for (Arrival arrival : run.prefix()) {
            prefix.add(take(positionOf(arrival)));
            // Where no mark was dropped, the transitions of the state need only be derived once.
            found = found.equals(current) ? current : found;
        }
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
        return arrivals.stream().mapToInt(this::positionOf).toArray();
    }

    /** Moves on as the engine did. */
    private int positionOf(Arrival arrival) {
        describer.network().context().checkCancelled();
        int position = found.positionOf(arrival.label(), arrival.locals())
                .orElseThrow(() -> new IllegalArgumentException("not a run: no step " + arrival.label()));
        found = describer.state(arrival.locals());
        return position;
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
        return Arrays.stream(positions).mapToObj(this::take).toList();
    }

    /** Moves on with all marks. */
    private Step take(int position) {
        describer.network().context().checkCancelled();
        if (stepsTaken++ % STEPS_PER_MEMORY_CHECK == 0) {
            Memory.require(0);
        }
        NetworkState source = current;
        current = source.after(position);
        return defersDescriptions
                ? describer.deferredStep(source, position, current)
                : describer.step(source, position, current);
    }
}
