package org.fase.analysis.engine.latest.step;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.replay.Describer;
import org.fase.analysis.semantics.replay.NetworkState;

/**
 * Turns a {@link TimedRun} into a witness. Only the labels are worked out at once. The state at a step is found when someone
 * looks at it, from the nearest saved configuration, as a run may have a million steps of a thousand components each.
 */
final class TimedReplay {
    private static final int STEPS_PER_CHECKPOINT = 256;

    /** What a step costs, in units of work and in bytes. */
    private static final int WORK_PER_STEP = 4;

    private static final int BYTES_PER_STEP = 160;

    private final Events events;
    private final Network network;
    private final Describer describer;
    private final RunCursor cursor;

    /** One entry for each step of the witness. */
    private final Firings taken = new Firings();

    private final List<Configuration> checkpoints = new ArrayList<>();

    /** How many of those the cursor has taken. */
    private int position;

    TimedReplay(Events events) {
        this.events = events;
        this.network = events.network;
        this.describer = new Describer(network);
        // It goes on working after the question has ended, so it must not answer to that question's monitor.
        this.cursor = new RunCursor(events, RunRules.ALL, true, RunContext.unwatched());
    }

    Witness witness(TimedRun run) {
        List<Step> prefix = follow(run.prefix());
        Count repetitions = run.repetitions();
        if (run.cycle().size() == 1 && run.cycle().isWait(0)) {
            prefix.addAll(follow(new Firings().pass(timeUntilAllMarked())));
        }
        List<Step> cycle = List.of();
        while (cycle.isEmpty() && run.cycle().size() > 0 && !repetitions.equals(Count.ZERO)) {
            Configuration before = cursor.save().shape();
            List<Step> round = follow(run.cycle());
            if (cursor.save().shape().equals(before)) {
                cycle = round;
            } else {
                prefix.addAll(round);
                repetitions = repetitions.isInfinite()
                        ? repetitions
                        : Count.of(repetitions.value().subtract(BigInteger.ONE));
            }
        }
        NetworkState initial = describer.initialState();
        return new Witness(
                initial.term(), prefix, cycle, repetitions, follow(run.suffix()), describer.components(initial));
    }

    private long timeUntilAllMarked() {
        return Arrays.stream(events.clocked)
                .mapToLong(index -> cursor.current[index].longestBound - cursor.age(index))
                .max()
                .orElse(0);
    }

    private List<Step> follow(Firings firings) {
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < firings.size(); index++) {
            if (!firings.isWait(index)) {
                steps.add(action(firings.transition(index)));
            }
            for (long left = firings.isWait(index) ? firings.units(index) : 0; left > 0; ) {
                Step wait = waitAtMost(left);
                steps.add(wait);
                left -= wait.units();
            }
        }
        return steps;
    }

    private Step action(long transition) {
        Label[] label = {events.label(RunCursor.event(transition))};
        if (label[0].kind() == Label.Kind.VISIBLE) {
            cursor.forEachMove(transition, (index, move) -> {
                Component component = network.component(index);
                label[0] = Describer.withOwnAction(
                        label[0], component, component.move(cursor.current[index].number, move));
            });
        }
        taken.fire(transition);
        int step = advance();
        return describer.action(label[0], () -> markedLocals(step), () -> markedLocals(step + 1));
    }

    /** The label of a time step lists the urgent actions, so a wait is cut where another becomes urgent. */
    private Step waitAtMost(long most) {
        EnabledEvents enabled = cursor.enabled;
        List<ActionName> urgent = new ArrayList<>();
        long units = most;
        for (int event = enabled.nextEnabled(0); event != EnabledEvents.NONE; event = enabled.nextEnabled(event + 1)) {
            if (enabled.deadline(event) <= cursor.now()) {
                urgent.add(events.label(event).actionName());
            } else {
                units = Math.min(units, enabled.deadline(event) - cursor.now());
            }
        }
        taken.pass(units);
        int step = advance();
        return describer.waiting(Label.refusingAllBut(urgent), units, () -> markedLocals(step));
    }

    /** Takes the step that was noted last, and returns its number. */
    private int advance() {
        if (position % STEPS_PER_CHECKPOINT == 0) {
            checkpoints.add(cursor.save());
            Memory.require(0);
        }
        network.context().meter().keep(BYTES_PER_STEP);
        network.context().spend(WORK_PER_STEP);
        taken.take(position, cursor);
        return position++;
    }

    /** The local states after so many steps, with every mark in place. */
    private int[] markedLocals(int steps) {
        if (steps < position || steps > position + STEPS_PER_CHECKPOINT) {
            int checkpoint = Math.min(steps / STEPS_PER_CHECKPOINT, checkpoints.size() - 1);
            cursor.load(checkpoints.get(checkpoint));
            position = checkpoint * STEPS_PER_CHECKPOINT;
        }
        while (position < steps) {
            taken.take(position++, cursor);
        }
        int[] locals = new int[network.size()];
        Arrays.setAll(locals, index -> cursor.current[index].number);
        for (int index : events.clocked) {
            if (cursor.age(index) > 0) {
                locals[index] = network.component(index).after(locals[index], cursor.age(index));
            }
        }
        return locals;
    }
}
