package org.fase.analysis.engine.latest.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.engine.latest.step.StubbornSets;
import org.fase.analysis.result.Label;

/** One kind of run, with what all searches for such runs share. They must not overlap, as they move the same cursor. */
public record RunKind(RunCursor cursor, StubbornSets stubborn, Goal goal, Tally tally) {
    /** Says where a run ends. It is asked just after each action. */
    public interface Goal {
        /** The last response that was to come has come. */
        Goal ANSWERED = (cursor, event) -> cursor.pending() == 0;

        static Goal performing(Label label, Events events) {
            boolean[] isGoal = events.labelled(label::equals);
            return new Goal() {
                @Override
                public boolean isReached(RunCursor cursor, int event) {
                    return isGoal[event];
                }

                @Override
                public boolean keepsEndOf(int event) {
                    return isGoal[event];
                }
            };
        }

        boolean isReached(RunCursor cursor, int event);

        /** Whether a run that ends with this event belongs to the {@link LatestRuns#ends}. */
        default boolean keepsEndOf(int event) {
            return false;
        }
    }

    public static RunKind of(Events events, RunRules rules, Goal goal, Tally tally) {
        RunCursor cursor = new RunCursor(events, rules);
        return new RunKind(cursor, new StubbornSets(cursor), goal, tally);
    }

    /** A finished search. */
    public LatestRuns from(List<Configuration> starts) {
        LatestRuns runs = search(LatestRuns.Order.AS_MET, starts::get);
        IntStream.range(0, starts.size()).forEach(runs::startFrom);
        return runs.finish();
    }

    /** A search that is yet to be given the numbers of its starts. */
    public LatestRuns search(LatestRuns.Order order, IntFunction<Configuration> starts) {
        return new LatestRuns(this, order, starts);
    }

    /** The run along the track, and then the wait up to the next deadline, if there is one. The cursor is left there. */
    public Firings followToDeadline(Configuration start, Track track) {
        cursor.load(start);
        Firings firings = track.follow(cursor, stubborn);
        Track.leap(cursor, firings);
        return firings;
    }
}
