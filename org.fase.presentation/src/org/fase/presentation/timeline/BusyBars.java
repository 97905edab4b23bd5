package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fase.analysis.result.CriticalChain;

/** The stretches of time in which each lane has a prefix that uses up time. */
final class BusyBars {
    /**
     * One wait of one prefix, from the step {@code first} to before {@code end}.
     *
     * @param critical how many of its units are on the run's critical chain
     */
    record Bar(Lanes.Part part, int first, int end, long units, long critical) {}

    private final SortedMap<Integer, List<Bar>> byLane = new TreeMap<>();

    BusyBars(StepTimes run, Lanes lanes, Optional<CriticalChain> chain) {
        Map<Integer, Bar> open = new HashMap<>();
        for (int step = run.first(); step < run.end(); step++) {
            if (run.hasCycle() && (step == run.cycleStart() || step == run.cycleEnd())) {
                open.clear();
            }
            if (!run.label(step).isTimeStep()) {
                lanes.parts(step).stream().filter(part -> !part.read()).forEach(part -> open.remove(part.lane()));
                continue;
            }
            Map<Integer, Bar> going = new HashMap<>();
            for (Lanes.Part part : lanes.parts(step)) {
                long units = run.units(step, step + 1);
                boolean critical = chain.isPresent() && chain.get().holds(lanes.component(part.lane()), step);
                going.put(
                        part.lane(),
                        add(open.get(part.lane()), new Bar(part, step, step + 1, units, critical ? units : 0)));
            }
            open.clear();
            open.putAll(going);
        }
    }

    /** Lengthens the lane's last bar, if that is still open and has the same prefix. */
    private Bar add(Bar open, Bar next) {
        List<Bar> bars = byLane.computeIfAbsent(next.part().lane(), lane -> new ArrayList<>());
        if (open == null || !open.part().equals(next.part())) {
            bars.add(next);
            return next;
        }
        Bar longer = new Bar(
                open.part(), open.first(), next.end(), open.units() + next.units(), open.critical() + next.critical());
        bars.set(bars.size() - 1, longer);
        return longer;
    }

    /** Those that have a bar. */
    Set<Integer> lanes() {
        return byLane.keySet();
    }

    List<Bar> on(int lane) {
        return byLane.getOrDefault(lane, List.of());
    }

    boolean anyMatch(Predicate<Bar> test) {
        return byLane.values().stream().flatMap(List::stream).anyMatch(test);
    }

    /** The time that the lane uses in the steps from the one to before the other. */
    long units(int lane, int from, int to) {
        return on(lane).stream()
                .filter(bar -> bar.first() >= from && bar.end() <= to)
                .mapToLong(Bar::units)
                .sum();
    }
}
