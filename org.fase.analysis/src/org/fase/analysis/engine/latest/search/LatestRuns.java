package org.fase.analysis.engine.latest.search;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fase.analysis.control.Limit;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.StubbornSets;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;

/**
 * The runs of one kind that take the most time. Each configuration leaps to its earliest deadline, and then tries the
 * transitions of one stubborn set. A configuration that another dominates is dropped, and where there is no choice it is
 * seldom stored at all.
 */
public final class LatestRuns {
    private static final int WORK_PER_STEP = 1;
    private static final int WORK_PER_STORE = 3;
    private static final int COMPARISONS_PER_WORK = 24;
    private static final int EXPANSIONS_PER_REPORT = 1 << 10;

    /** A run is searched for a repetition when so many configurations of one key have been stored, and at each doubling. */
    private static final int FIRST_SUSPICION = 4;

    /** The order in which configurations are expanded. The less often it goes against a run, the less work is repeated. */
    public interface Order {
        /** As their keys were met, which is breadth first. */
        Order AS_MET = (key, number) -> number;

        long rank(long[] key, int number);
    }

    /** Where a run ended: at the next deadline after its last action, if there is one. */
    public record End(Configuration configuration, Track track) {}

    /** A run from one of the starts in which time passes for ever. */
    public record Endless(int start, TimedRun run) {}

    private final RunCursor cursor;
    private final StubbornSets stubborn;
    private final RunKind.Goal goal;
    private final Order order;
    private final IntFunction<Configuration> starts;
    private final Tally tally;
    private final RunContext context;
    private final Landmarks landmarks;
    private final Antichains kept;
    private final Antichains ends;
    private final Agenda agenda = new Agenda();
    private final Tracks tracks = new Tracks();
    private final LongList ranks = new LongList();
    private final IntList storedOfKey = new IntList();
    private final LongList choices = new LongList();
    private final IntList open = new IntList();
    private final LongList onlyChoice = new LongList();
    private final long[] key;
    private final long[] times;
    private final long[] scratchKey;
    private final long[] scratch;

    private int suspicion = FIRST_SUSPICION;
    private long expansions;
    private long latest = -1;
    private int latestLeg;
    private Optional<Endless> endless = Optional.empty();

    /** @param starts gives the configuration for each number that is passed to {@link #startFrom} */
    LatestRuns(RunKind kind, Order order, IntFunction<Configuration> starts) {
        this.cursor = kind.cursor();
        this.stubborn = kind.stubborn();
        this.goal = kind.goal();
        this.tally = kind.tally();
        this.order = order;
        this.starts = starts;
        Events events = cursor.events();
        this.context = events.network().context();
        this.landmarks = new Landmarks(events);
        this.kept = new Antichains(events);
        this.ends = new Antichains(events);
        this.key = new long[events.words() + 1];
        this.times = new long[1 + events.clockCount()];
        this.scratchKey = new long[key.length];
        this.scratch = new long[times.length];
    }

    public void startFrom(int start) {
        if (endless.isEmpty()) {
            cursor.load(starts.apply(start));
            goOn(Tracks.origin(start), 0, 0, false);
        }
    }

    /** Expands all configurations that come before that rank. */
    public void runBefore(long rank) {
        while (endless.isEmpty() && !agenda.isEmpty() && agenda.firstRank() < rank) {
            int record = agenda.firstRecord();
            int leg = agenda.firstNote();
            agenda.removeFirst();
            if (kept.note(record) == leg) {
                expand(record, leg);
            }
        }
    }

    public LatestRuns finish() {
        runBefore(Long.MAX_VALUE);
        return this;
    }

    public Optional<Endless> endless() {
        return endless;
    }

    /** The most time on any run, if none is {@link #endless}. There must have been a start. */
    public long latest() {
        return latest;
    }

    /** It takes that time once the wait after its last action is added. */
    public Track latestTrack() {
        return tracks.endingIn(latestLeg);
    }

    /** Those that no other dominates. */
    public List<End> ends() {
        return ends.records()
                .mapToObj(record -> {
                    Configuration end = new Configuration(new long[key.length], new long[times.length]);
                    ends.read(record, end.key(), end.times());
                    return new End(end, tracks.endingIn(ends.note(record)));
                })
                .toList();
    }

    private void expand(int record, int leg) {
        if (++expansions % EXPANSIONS_PER_REPORT == 0) {
            context.meter().holdTable(kept.bytes() + ends.bytes() + tracks.bytes());
            context.progress("Following the latest runs", tally.configurations, "configurations");
        }
        kept.read(record, key, times);
        cursor.load(key, times);
        stubborn.listTimed(choices);
        tally.configurations++;
        open.clear();
        for (int choice = 0; choice < choices.size(); choice++) {
            if (choices.size() == 1 || !leadsToDominated(choices.get(choice))) {
                open.add(choice);
            }
        }
        for (int index = 0; index < open.size() && endless.isEmpty(); index++) {
            int choice = open.get(index);
            if (index > 0) {
                cursor.load(key, times);
            }
            if (fire(choices.get(choice), leg, choice, 1)) {
                goOn(leg, choice, 1, choices.size() == 1);
            }
        }
    }

    /** Most transitions do, and this tells so without moving the cursor. */
    private boolean leadsToDominated(long transition) {
        cursor.peek(transition, scratchKey, scratch);
        context.spend(WORK_PER_STORE);
        boolean isDominated = !goal.keepsEndOf(RunCursor.event(transition)) && kept.dominates(scratchKey, scratch);
        tally.transitions += isDominated ? 1 : 0;
        return isDominated;
    }

    /** False if the run has reached its goal. The numbers are those of the leg that ends in this transition. */
    private boolean fire(long transition, int before, int choice, int steps) {
        cursor.fire(transition);
        tally.transitions++;
        context.spend(WORK_PER_STEP);
        if (!goal.isReached(cursor, RunCursor.event(transition))) {
            return true;
        }
        if (!goal.keepsEndOf(RunCursor.event(transition))) {
            return false;
        }
        // The wait that is sure to follow makes more ends comparable.
        cursor.leap();
        cursor.saveTimes(scratch);
        if (ends.add(ends.numberOf(cursor.key()), scratch, tracks.count()) != Antichains.NONE) {
            tracks.add(before, choice, steps);
        }
        context.spend(WORK_PER_STORE + ends.takeComparisons() / COMPARISONS_PER_WORK);
        return false;
    }

    /**
     * Leaps, and goes on as long as there is just one transition to try.
     *
     * @param mayRunOn false after a choice, where another is likely and most configurations are dominated
     */
    private void goOn(int before, int choice, int stepsTaken, boolean mayRunOn) {
        int steps = stepsTaken;
        int stepsToLatest = -1;
        boolean isOpen = true;
        while (isOpen) {
            if (!cursor.leap()) {
                waitForEver(tracks.endingIn(tracks.add(before, choice, steps)));
                return;
            }
            if (cursor.now() > latest) {
                latest = cursor.now();
                stepsToLatest = steps;
            }
            if (!mayRunOn || landmarks.includes(cursor, steps) || !hasOneChoice()) {
                store(before, choice, steps);
                break;
            }
            tally.configurations++;
            isOpen = fire(onlyChoice.get(0), before, choice, ++steps);
        }
        if (stepsToLatest >= 0) {
            latestLeg = tracks.add(before, choice, stepsToLatest);
        }
    }

    private boolean hasOneChoice() {
        stubborn.listTimed(onlyChoice);
        return onlyChoice.size() == 1;
    }

    private void store(int before, int choice, int steps) {
        int number = kept.numberOf(cursor.key());
        if (number == ranks.size()) {
            ranks.add(order.rank(cursor.key(), number));
            storedOfKey.add(0);
        }
        cursor.saveTimes(scratch);
        int record = kept.add(number, scratch, tracks.count());
        context.spend(WORK_PER_STORE + kept.takeComparisons() / COMPARISONS_PER_WORK);
        if (record == Antichains.NONE) {
            return;
        }
        int leg = tracks.add(before, choice, steps);
        if (leg >= context.limit(Limit.STATES)) {
            throw context.reached(Limit.STATES);
        }
        agenda.add(ranks.get(number), cursor.now(), record, leg);
        storedOfKey.set(number, storedOfKey.get(number) + 1);
        if (storedOfKey.get(number) >= suspicion) {
            suspicion *= 2;
            seekRepetition(tracks.endingIn(leg));
        }
    }

    /** If time can pass for ever, some key gets later and later configurations, by ever longer runs, and those repeat. */
    private void seekRepetition(Track track) {
        Configuration start = starts.apply(track.start());
        cursor.load(start);
        endless = RepetitionSearch.in(track.follow(cursor, stubborn), start, cursor)
                .map(run -> new Endless(track.start(), run));
    }

    private void waitForEver(Track track) {
        cursor.load(starts.apply(track.start()));
        endless = Optional.of(
                new Endless(track.start(), TimedRun.lasso(track.follow(cursor, stubborn), new Firings().pass(1))));
    }
}
