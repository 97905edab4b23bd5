package org.fase.analysis.engine.latest;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.result.Count;
import org.fase.analysis.runtime.LongList;

/**
 * Turns a longest path through passages into a run that takes its time. The actions on the path wait as long as they may, and all
 * others happen at once. Such a run repeats as soon as the path does, which the latest run need not.
 */
final class CriticalRun {
    /** The part of the path that lies in one passage. */
    record Leg(int passage, List<Passage.Delay> delays) {}

    private final Passages passages;
    private final RunCursor cursor;
    private final LongList enabled = new LongList();
    /** By event, how often it has occurred, less how often it does in the passages that the path has left. */
    private final int[] ahead;
    /** Those of the passages that the path has not left; empty if they never end. */
    private Optional<BigInteger> requestsLeft;

    private CriticalRun(Passages passages, Events events, Optional<BigInteger> requests) {
        this.passages = passages;
        this.cursor = new RunCursor(events, RunRules.ALL);
        this.ahead = new int[events.count()];
        this.requestsLeft = requests;
    }

    static TimedRun endless(Passages passages, Events events, List<Leg> cycle) {
        CriticalRun run = new CriticalRun(passages, events, Optional.empty());
        Firings prefix = run.follow(IntStream.range(0, cycle.get(0).passage)
                .mapToObj(passage -> new Leg(passage, List.of()))
                .toList());
        while (true) {
            int[] before = run.ahead.clone();
            Firings round = run.follow(cycle);
            if (Arrays.equals(before, run.ahead)) {
                return TimedRun.lasso(prefix, round);
            }
            prefix.then(round);
        }
    }

    /** The path ends in a response, and the run just before it. */
    static TimedRun upToLastResponse(
            Passages passages, Events events, List<Leg> prefix, List<Leg> cycle, BigInteger rounds, List<Leg> suffix) {
        BigInteger length = BigInteger.valueOf(cycle.size());
        CriticalRun run = new CriticalRun(
                passages,
                events,
                Optional.of(rounds.multiply(length).add(BigInteger.valueOf(prefix.size() + suffix.size()))));
        Firings before = run.follow(prefix);
        Firings repeated = new Firings();
        BigInteger repetitions = BigInteger.ZERO;
        Firings after = before;
        for (BigInteger left = cycle.isEmpty() ? BigInteger.ZERO : rounds; left.signum() > 0; ) {
            int[] start = run.ahead.clone();
            Firings round = run.follow(cycle);
            left = left.subtract(BigInteger.ONE);
            // The last rounds differ, as the requests that the run takes in advance run out.
            BigInteger alike = left.min(run.requestsToTake().divide(length));
            if (after == before && alike.signum() > 0 && Arrays.equals(start, run.ahead)) {
                repeated = round;
                repetitions = alike.add(BigInteger.ONE);
                after = new Firings();
                left = left.subtract(alike);
                run.requestsLeft = run.requestsLeft.map(requests -> requests.subtract(alike.multiply(length)));
            } else {
                after.then(round);
            }
        }
        Firings end = after.then(run.follow(suffix)).part(0, after.size() - 1);
        return after == before ? TimedRun.finite(end) : new TimedRun(before, repeated, Count.of(repetitions), end);
    }

    private BigInteger requestsToTake() {
        return requestsLeft.orElseThrow().subtract(BigInteger.valueOf(ahead[passages.request()]));
    }

    private Firings follow(List<Leg> legs) {
        Firings run = new Firings();
        for (Leg leg : legs) {
            for (Passage.Delay delay : leg.delays) {
                long transition = doAllBut(delay.action(), run);
                fire(transition, run.pass(delay.units()));
            }
            passages.list().get(leg.passage).counts().forEach((event, count) -> ahead[event] -= count);
            requestsLeft = requestsLeft.map(requests -> requests.subtract(BigInteger.ONE));
        }
        return run;
    }

    /** Returns the transition of that action, which is then enabled. */
    private long doAllBut(Passage.Occurrence action, Firings run) {
        long held = 0;
        for (int before = -1; before < run.size(); ) {
            before = run.size();
            cursor.listAll(enabled);
            for (int index = 0; index < enabled.size(); index++) {
                int event = RunCursor.event(enabled.get(index));
                if (event == action.event() && ahead[event] == action.earlier()) {
                    held = enabled.get(index);
                } else if (event != passages.request()
                        || requestsLeft.isEmpty()
                        || requestsToTake().signum() > 0) {
                    fire(enabled.get(index), run);
                }
            }
        }
        return held;
    }

    private void fire(long transition, Firings run) {
        cursor.fire(transition);
        run.fire(transition);
        ahead[RunCursor.event(transition)]++;
        cursor.events().network().context().spend(1);
    }
}
