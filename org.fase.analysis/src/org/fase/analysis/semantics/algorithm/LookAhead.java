package org.fase.analysis.semantics.algorithm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.NextStep.Outcome;
import org.fase.dsl.pafas.Named;

/**
 * Finds the {@link Repertoire} of an algorithm. It runs each process alone, and lets a read find any value that some process has
 * written. That finds all that runs reach, and often far more: two processes that each add 1 to a variable seem to feed each
 * other without end. So it stops at a few values for each cell, and after a little work. If a run gets beyond that, it goes on
 * about twice as far: with the {@link ReachedValues} while those are cheap to find, and else by guessing as before. Not safe for use
 * by several threads.
 */
final class LookAhead {
    /** Most ranges are no larger, and are done at the first go. */
    private static final long FIRST_VALUES = 16;

    /** In equations unfolded. */
    private static final long FIRST_WORK = 100_000;

    /** Listing states for their values takes about a second up to this size, which counts each process and cell of each state. */
    private static final long MOST_LISTED = 1_000_000;

    private static final long WORK_PER_CHECK = 1 << 14;

    /** What has been found out about one cell. */
    private static final class Findings {
        private final Set<List<Long>> values = new LinkedHashSet<>();
        private final Set<Access> accesses = new HashSet<>();

        /** The states that offer a step whose outcome depends on the cell. */
        private final Set<ProcessPoint> observers = new LinkedHashSet<>();
    }

    /**
     * A state whose steps are yet to be followed.
     *
     * @param only present if that is to be done for one new value of a cell
     */
    private record Visit(ProcessPoint point, Optional<CellValue> only) {}

    private record CellValue(SharedCell cell, List<Long> value) {}

    private final Declarations declarations;
    private final Map<SharedCell, Findings> findings = new LinkedHashMap<>();
    private final Map<Named, Long> mostValues = new HashMap<>();
    private final Set<ProcessPoint> met = new HashSet<>();
    private final Deque<Visit> open = new ArrayDeque<>();

    /** The values that were written when their cell had its fill, with the accesses that wait for them. */
    private final Map<CellValue, Set<Access>> postponed = new LinkedHashMap<>();

    private final ReachedValues reached;

    /** The cells in which runs have left more values than the repertoire has. */
    private final Deque<SharedCell> outgrown = new ArrayDeque<>();

    private long work;
    private long mostWork = FIRST_WORK;

    LookAhead(Declarations declarations, RunContext context) {
        this.declarations = declarations;
        for (SharedCell cell : declarations.cells()) {
            findings.put(cell, new Findings());
            if (!cell.isChannel()) {
                admit(new CellValue(cell, cell.initial()));
            }
        }
        Unfolder unfolder = unfolder(context);
        declarations.processes().forEach(process -> meet(unfolder.start(process)));
        this.reached = new ReachedValues(declarations, unfolder);
    }

    /** A run is about to leave this value in the cell, or has done so. */
    void include(SharedCell cell, List<Long> value) {
        if (!findings.get(cell).values.contains(value)) {
            outgrown.add(cell);
            admit(new CellValue(cell, value));
        }
    }

    /** A run has come to this state, which has an access that the repertoire lacks. */
    void include(ProcessPoint point) {
        met.add(point);
        open.addFirst(new Visit(point, Optional.empty()));
        mostWork = Math.max(mostWork, work) * 2;
    }

    /** Looks ahead as far as is allowed now. If that is cancelled, the next call goes on. */
    Repertoire repertoire(RunContext context) {
        Unfolder unfolder = unfolder(context);
        for (; !outgrown.isEmpty(); outgrown.remove()) {
            doubleValues(outgrown.peek(), unfolder);
        }
        do {
            while (!open.isEmpty() && work < mostWork) {
                follow(open.peek(), unfolder);
                open.remove();
            }
        } while (open.isEmpty() && admitPostponed());
        Map<SharedCell, List<List<Long>>> values = new HashMap<>();
        Map<SharedCell, Set<Access>> accesses = new HashMap<>();
        findings.forEach((cell, found) -> {
            values.put(cell, List.copyOf(found.values));
            accesses.put(cell, new HashSet<>(found.accesses));
        });
        return new Repertoire(values, accesses);
    }

    private void doubleValues(SharedCell full, Unfolder unfolder) {
        long wanted = 2L * findings.get(full).values.size();
        long before = work;
        boolean found = reached.search(MOST_LISTED, unfolder, (cell, value) -> {
            boolean isNew = admit(new CellValue(cell, value));
            return !isNew || findings.get(cell).values.size() < wanted;
        });
        if (!found) {
            mostValues.merge(full.declaration(), wanted, Math::max);
        }
        work = before;
        mostWork = Math.max(mostWork, 2 * work);
    }

    private void follow(Visit visit, Unfolder unfolder) {
        List<NextStep> steps;
        try {
            steps = unfolder.stepsAt(visit.point());
        } catch (InputException perhapsNeverReached) {
            return;
        }
        for (NextStep step : steps) {
            step.observed().ifPresent(cell -> findings.get(cell).observers.add(visit.point()));
            if (visit.only().isPresent()
                    && step.observed().orElse(null) != visit.only().get().cell()) {
                continue;
            }
            // A choice among many values is cut short. Unlike a read, it has no accesses that could be missed.
            step.outcomesFor(cell -> visit.only()
                            .map(only -> List.of(only.value()))
                            .orElseGet(() -> List.copyOf(findings.get(cell).values)))
                    .takeWhile(outcome -> outcome.access().isPresent() || work < mostWork)
                    .forEach(this::note);
        }
    }

    private void note(Outcome outcome) {
        outcome.access().ifPresent(this::note);
        meet(outcome.target());
    }

    private void note(Access access) {
        Findings found = findings.get(access.cell());
        Optional<CellValue> unknown = access.left()
                .filter(value -> !found.values.contains(value))
                .map(value -> new CellValue(access.cell(), value));
        if (unknown.isEmpty() || hasRoom(access.cell())) {
            unknown.ifPresent(this::admit);
            found.accesses.add(access);
            return;
        }
        postponed.computeIfAbsent(unknown.get(), key -> new HashSet<>()).add(access);
        // Which summand of an atomic happens depends on its variable, so only the variable can tell that a run gets
        // that far.
        if (access.found().isPresent()) {
            found.accesses.add(access);
        }
    }

    private void meet(ProcessPoint point) {
        if (met.add(point)) {
            open.add(new Visit(point, Optional.empty()));
        }
    }

    /** Returns whether the value is new. */
    private boolean admit(CellValue left) {
        Findings found = findings.get(left.cell());
        Optional.ofNullable(postponed.remove(left)).ifPresent(found.accesses::addAll);
        boolean isNew = found.values.add(left.value());
        if (isNew) {
            found.observers.forEach(point -> open.add(new Visit(point, Optional.of(left))));
        }
        return isNew;
    }

    /** These come last, since what follows from the value that a run has just reached is likelier to be reached too. */
    private boolean admitPostponed() {
        int before = postponed.size();
        for (CellValue left : List.copyOf(postponed.keySet())) {
            if (hasRoom(left.cell())) {
                admit(left);
            }
        }
        return postponed.size() < before;
    }

    private boolean hasRoom(SharedCell cell) {
        return findings.get(cell).values.size() < mostValuesOf(cell);
    }

    private long mostValuesOf(SharedCell cell) {
        return mostValues.getOrDefault(cell.declaration(), FIRST_VALUES);
    }

    /** The work is not counted as an engine's, as all engines share its result. */
    private Unfolder unfolder(RunContext context) {
        return new Unfolder(declarations, context, () -> {
            if (++work % WORK_PER_CHECK == 0) {
                context.checkCancelled();
                Memory.require(0);
            }
        });
    }
}
