package org.fase.analysis.engine.latest;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.latest.search.LatestRuns;
import org.fase.analysis.engine.latest.search.RunKind;
import org.fase.analysis.engine.latest.search.Tally;
import org.fase.analysis.engine.latest.search.Track;
import org.fase.analysis.engine.latest.search.UntimedGraph;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StayGraph;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.StateValues;

/**
 * The longest stay in a condition. Any state can be reached in no time, with every bound full, and that is its worst start. So the
 * search starts afresh from every state in which the condition has just become true, and ends a run where it becomes false.
 */
final class LatestStay {
    private final Events events;
    private final UntimedGraph graph;
    private final Rts rts;
    private final RunContext context;
    private final StateValues values;
    private final StayGraph stays;
    private final StrongComponents components;
    private final RunKind kind;

    /** @param survey with all states and with the condition's counters */
    LatestStay(Survey survey, String process, StateCondition condition, Tally tally) {
        this.events = survey.events();
        this.graph = survey.graph();
        this.rts = graph.rts();
        this.context = events.network().context();
        Quantities quantities = new Quantities(condition, events.network());
        this.values = new StateValues(
                rts,
                process,
                quantities,
                (state, read) -> events.packing().read(quantities, graph.key(state), 0, read),
                context);
        this.stays = new StayGraph(rts, values.whereTrue(), context);
        this.components = StrongComponents.of(rts, stays.within(), context);
        // Another order of two such actions could pass a state in which the condition is false.
        Predicate<Label> changing = events.changing(quantities)::contains;
        boolean[] mayEndStay = events.labelled(changing);
        this.kind = RunKind.of(
                events,
                RunRules.ALL.ordering(changing),
                (cursor, event) -> mayEndStay[event] && !holdsIn(cursor.key()),
                tally);
    }

    /** Empty if the condition is never true. Without a cycle, a stay that no run leaves comes to a state where time stops. */
    Optional<SlowestRun> longest() {
        if (stays.isEmpty()) {
            return Optional.empty();
        }
        LatestRuns runs = search();
        if (runs.endless().isPresent()) {
            LatestRuns.Endless endless = runs.endless().get();
            return Optional.of(new SlowestRun(Count.INFINITE, witness(leadTo(endless.start()), endless.run(), false)));
        }
        return stays.leadToTrap(components).map(this::untilTimeStops).or(() -> Optional.of(finite(runs)));
    }

    private boolean holdsIn(long[] key) {
        return values.holdsIn(events.packing(), key);
    }

    private LatestRuns search() {
        BitSet entries = stays.entries();
        LatestRuns runs = kind.search((key, number) -> rank(graph.find(key)), graph::fresh);
        for (int position = rts.stateCount() - 1; position >= 0; position--) {
            int state = components.stateAt(position);
            if (entries.get(state)) {
                runs.runBefore(rank(state));
                runs.startFrom(state);
            }
        }
        return runs.finish();
    }

    /** No action leads to a lower rank, so outside cycles a configuration is expanded only when none can dominate it any more. */
    private long rank(int state) {
        return state == HashSlots.ABSENT ? 0 : -components.componentOf(state);
    }

    private SlowestRun untilTimeStops(int[] lead) {
        Configuration start = graph.fresh(Run.endOf(lead, rts));
        Firings stay = kind.followToDeadline(start, kind.from(List.of(start)).latestTrack());
        return new SlowestRun(Count.INFINITE, witness(lead, TimedRun.finite(stay), false));
    }

    private SlowestRun finite(LatestRuns runs) {
        Track track = runs.latestTrack();
        Firings stay = kind.followToDeadline(graph.fresh(track.start()), track);
        stay.then(wayOut(kind.cursor().save()));
        return new SlowestRun(Count.of(runs.latest()), witness(leadTo(track.start()), TimedRun.finite(stay), true));
    }

    /** The local state of a concurrent component ages, and is then none of those in the graph. */
    private Firings wayOut(Configuration latest) {
        UntimedGraph near = graph.find(latest.key()) != HashSlots.ABSENT
                ? graph
                : new UntimedGraph(new RunCursor(events, RunRules.ALL), latest, false, label -> false);
        return near.firings(new BreadthFirstSearch(near.rts(), context)
                .toState(near.find(latest.key()), TransitionFilter.ALL, state -> !holdsIn(near.key(state)))
                .orElseThrow());
    }

    private int[] leadTo(int start) {
        return stays.leadTo(state -> state == start);
    }

    private Witness witness(int[] lead, TimedRun stay, boolean isLeft) {
        return stay.after(graph.firings(lead)).witness(events).stayingFrom(stays.startOfStay(lead), isLeft);
    }
}
