package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fase.presentation.report.Phrases;

/** Gives each unit of a run's time the same width, and finds round times to number. */
final class ScaledTime implements StepPositions {
    private static final int[] ROUND_STEPS = {1, 2, 5};
    private static final double NUMBER_GAP = 22;

    /** A round time, and where it stands. */
    record Tick(BigInteger time, double x) {}

    private final StepTimes run;
    private final Wrapping wrapping;
    private final double start;
    private final double unit;

    ScaledTime(StepTimes run, Wrapping wrapping, double length) {
        this.run = run;
        this.wrapping = wrapping;
        start = wrapping.start();
        unit = (length - (hasFold() ? FOLD_WIDTH : 0)) / Math.max(1, run.units(run.first(), run.end()));
    }

    private boolean hasFold() {
        return run.hasCycle() && run.cycleEnd() < run.end();
    }

    @Override
    public double left(int step) {
        return unfolded(step) + (hasFold() && step >= run.cycleEnd() ? FOLD_WIDTH : 0);
    }

    @Override
    public double right(int step) {
        return left(step) + unit * run.units(step, step + 1);
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return left(run.end());
    }

    @Override
    public Wrapping wrapping() {
        return wrapping;
    }

    @Override
    public double cycleLeft() {
        return unfolded(run.cycleStart());
    }

    @Override
    public double cycleRight() {
        return unfolded(run.cycleEnd());
    }

    double width(long units) {
        return unit * units;
    }

    private double unfolded(int step) {
        return start + unit * run.units(run.first(), step);
    }

    /** Far enough apart for their numbers. Those after the cycle count all its rounds. */
    List<Tick> ticks(Scale scale) {
        String widest = Phrases.number(run.timeBefore(run.end()));
        double room = scale.width(widest) + NUMBER_GAP;
        BigInteger distance = roundAbove(room / unit);
        List<Tick> ticks = new ArrayList<>();
        addTicks(run.first(), hasFold() ? run.cycleEnd() : run.end(), distance, ticks);
        if (hasFold()) {
            double free = ticks.isEmpty() ? start : ticks.get(ticks.size() - 1).x() + room;
            int before = ticks.size();
            addTicks(run.cycleEnd(), run.end(), distance, ticks);
            ticks.subList(before, ticks.size()).removeIf(tick -> tick.x() < free);
        }
        return ticks;
    }

    private void addTicks(int from, int to, BigInteger distance, List<Tick> ticks) {
        BigInteger origin = run.timeBefore(from);
        BigInteger length = BigInteger.valueOf(run.units(from, to));
        for (BigInteger at = origin.negate().mod(distance); at.compareTo(length) <= 0; at = at.add(distance)) {
            ticks.add(new Tick(origin.add(at), left(from) + unit * at.doubleValue()));
        }
    }

    private static BigInteger roundAbove(double least) {
        for (BigInteger power = BigInteger.ONE; ; power = power.multiply(BigInteger.TEN)) {
            for (int round : ROUND_STEPS) {
                if (round * power.doubleValue() >= least) {
                    return power.multiply(BigInteger.valueOf(round));
                }
            }
        }
    }
}
