package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A run that shows a result: the prefix, then the cycle so many times, then the suffix. A plain trace is a prefix
 * alone, with no repetitions. A cycle that goes on for ever has infinite repetitions and no suffix.
 *
 * <p>Waits are held as counts. The lists show one step for each time unit, unless the witness {@link #isCompact()}.
 *
 * @param initialComponents the initial state, component by component; empty for a saved RTS
 * @param role what the result that holds it has found it to be. It is a remark for the views, and plays no part in equality.
 * @param stay the part that {@code leaves} or {@code while} has measured; such a remark too
 */
public record Witness(
        String initialTerm,
        List<Step> prefix,
        List<Step> cycle,
        Count repetitions,
        List<Step> suffix,
        List<ComponentState> initialComponents,
        Role role,
        Optional<Stay> stay) {
    /** The fewest time steps in a row, all with the same label, that a compact witness shows as one step. */
    public static final int LONG_WAIT = 10;

    /** A witness with more actions and time units than this is always compact. */
    public static final int MOST_SINGLE_STEPS = 10_000_000;

    /** Describing a step costs about as much as describing so many components. */
    private static final int FEWEST_COMPONENTS_COUNTED = 10;

    /** What a run shows, where a view draws it differently for that. */
    public enum Role {
        /** It is the witness of a {@link Deadlock}. */
        DEADLOCK,

        /** It is the witness of a {@link BadCycle}. */
        BAD_CYCLE,

        /** It is the witness of a {@link CatastrophicCycle}. */
        CATASTROPHIC_CYCLE,

        /** It is the witness of an {@link ErrorRun}, so its last state has no steps that could be shown. */
        ERROR,

        OTHER
    }

    public Witness {
        List<StepSequence> parts =
                Stream.of(prefix, cycle, suffix).map(StepSequence::of).toList();
        boolean compact = parts.stream().allMatch(StepSequence::isCompact)
                || parts.stream().mapToDouble(StepSequence::transitions).sum() > MOST_SINGLE_STEPS;
        prefix = parts.get(0).showing(compact);
        cycle = parts.get(1).showing(compact);
        suffix = parts.get(2).showing(compact);
        initialComponents = List.copyOf(initialComponents);
    }

    public Witness(
            String initialTerm,
            List<Step> prefix,
            List<Step> cycle,
            Count repetitions,
            List<Step> suffix,
            List<ComponentState> initialComponents,
            Role role) {
        this(initialTerm, prefix, cycle, repetitions, suffix, initialComponents, role, Optional.empty());
    }

    public Witness(
            String initialTerm,
            List<Step> prefix,
            List<Step> cycle,
            Count repetitions,
            List<Step> suffix,
            List<ComponentState> initialComponents) {
        this(initialTerm, prefix, cycle, repetitions, suffix, initialComponents, Role.OTHER);
    }

    /** A run whose components are not known. */
    public Witness(String initialTerm, List<Step> prefix, List<Step> cycle, Count repetitions, List<Step> suffix) {
        this(initialTerm, prefix, cycle, repetitions, suffix, List.of());
    }

    /**
     * The time that these steps take, in whichever form they show their waits.
     *
     * @throws ArithmeticException if it does not fit a long
     */
    public static long timeUnits(List<Step> steps) {
        List<Step> held = steps instanceof StepSequence sequence ? sequence.showing(true) : steps;
        return held.stream().mapToLong(Step::units).reduce(0, Math::addExact);
    }

    /** Whether the lists show each wait of {@link #LONG_WAIT} units or more as one step, with its {@link Step#units()}. */
    public boolean isCompact() {
        return StepSequence.of(prefix).isCompact();
    }

    /** The same run, and an equal witness, that {@link #isCompact()}. It costs nothing. */
    public Witness compact() {
        return isCompact()
                ? this
                : new Witness(
                        initialTerm,
                        compact(prefix),
                        compact(cycle),
                        repetitions,
                        compact(suffix),
                        initialComponents,
                        role,
                        stay);
    }

    private static List<Step> compact(List<Step> part) {
        return StepSequence.of(part).showing(true);
    }

    /** The prefix, one round of the cycle, and the suffix. */
    public List<Step> steps() {
        return new AbstractList<>() {
            @Override
            public Step get(int index) {
                if (index < prefix.size()) {
                    return prefix.get(index);
                }
                int inCycle = index - prefix.size();
                return inCycle < cycle.size() ? cycle.get(inCycle) : suffix.get(inCycle - cycle.size());
            }

            @Override
            public int size() {
                return prefix.size() + cycle.size() + suffix.size();
            }
        };
    }

    /** The time of the whole run, with all rounds of its cycle. */
    public Count duration() {
        BigInteger once = BigInteger.valueOf(timeUnits(prefix)).add(BigInteger.valueOf(timeUnits(suffix)));
        BigInteger round = BigInteger.valueOf(timeUnits(cycle));
        if (round.signum() == 0) {
            return Count.of(once);
        }
        return repetitions.isInfinite() ? Count.INFINITE : Count.of(once.add(round.multiply(repetitions.value())));
    }

    /** The units of the longest step of the {@link #compact()} run. */
    public long longestWait() {
        return compact().steps().stream().mapToLong(Step::units).max().orElse(0);
    }

    /** How many steps can be described for so many states of components, as each step describes every component. */
    public int stepsWithin(int componentStates) {
        return componentStates / Math.max(FEWEST_COMPONENTS_COUNTED, initialComponents.size());
    }

    /** The state after so many of the {@link #steps()}. */
    public List<ComponentState> componentsAfter(int stepsTaken) {
        return stepsTaken == 0 ? initialComponents : steps().get(stepsTaken - 1).components();
    }

    /**
     * The same run, with a stay that begins after so many steps of its compact form.
     *
     * @param isLeft whether the last step leads out of the stay; otherwise that lasts to the end
     */
    public Witness stayingFrom(int start, boolean isLeft) {
        Stay measured = new Stay(start, compact().steps().size() - (isLeft ? 1 : 0));
        return new Witness(
                initialTerm, prefix, cycle, repetitions, suffix, initialComponents, role, Optional.of(measured));
    }

    Witness as(Role found) {
        return new Witness(initialTerm, prefix, cycle, repetitions, suffix, initialComponents, found, stay);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Witness witness && run().equals(witness.run());
    }

    @Override
    public int hashCode() {
        return run().hashCode();
    }

    private List<Object> run() {
        return Arrays.asList(
                initialTerm, repetitions, compact(prefix), compact(cycle), compact(suffix), initialComponents);
    }
}
