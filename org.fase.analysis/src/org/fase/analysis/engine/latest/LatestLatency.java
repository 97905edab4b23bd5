package org.fase.analysis.engine.latest;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fase.analysis.engine.FrozenTime;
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
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.Count;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;

/**
 * The most time between a request and its response. Any state can be reached in no time, with every bound full, and that is
 * its worst start. So the search starts afresh from every state that a request leads to, and counts the responses still to come.
 */
final class LatestLatency {
    private final Events events;
    private final UntimedGraph graph;
    private final Rts rts;
    private final Pairing pairing;
    private final Tally tally;
    private final RunContext context;
    private final BreadthFirstSearch search;
    private final TransitionFilter requests;
    private final TransitionFilter responses;
    private final StrongComponents components;

    /** The user takes responses at once, and may withhold every other visible action. */
    private final RunRules rules;

    /** @param survey with all states, in which requests and responses pair up */
    LatestLatency(Survey survey, Pairing pairing, Tally tally) {
        this.events = survey.events();
        this.graph = survey.graph();
        this.rts = graph.rts();
        this.pairing = pairing;
        this.tally = tally;
        this.context = events.network().context();
        this.search = new BreadthFirstSearch(rts, context);
        this.requests = rts.labelled(pairing.requests());
        this.responses = rts.labelled(pairing.responses());
        this.components =
                StrongComponents.of(rts, rts.labelled(pairing.responses().negate()), context);
        this.rules = RunRules.ALL
                .boundBy(FrozenTime.TAUS.or(pairing.responses()))
                .counting(label -> pairing.responses().test(label) ? -1 : 0);
    }

    SlowestRun slowest() {
        int[] starts = starts();
        if (starts.length == 0) {
            return new SlowestRun(Count.ZERO, TimedRun.finite(new Firings()).witness(events));
        }
        RunKind kind = RunKind.of(events, rules, RunKind.Goal.ANSWERED, tally);
        LatestRuns runs = search(kind, starts);
        if (runs.endless().isPresent()) {
            RunKind fullSteps = RunKind.of(events, rules.boundBy(label -> true), RunKind.Goal.ANSWERED, tally);
            LatestRuns.Endless endless =
                    search(fullSteps, starts).endless().or(runs::endless).orElseThrow();
            return new SlowestRun(
                    Count.INFINITE, endless.run().after(leadTo(endless.start())).witness(events));
        }
        return timeStop().orElseGet(() -> {
            Track track = runs.latestTrack();
            Firings run = leadTo(track.start()).then(kind.followToDeadline(graph.fresh(track.start()), track));
            return new SlowestRun(
                    Count.of(runs.latest()),
                    TimedRun.finite(run.then(untilAnswered(kind.cursor().save())))
                            .witness(events));
        });
    }

    /** In the order of their ranks. */
    private int[] starts() {
        BitSet requested = new BitSet();
        for (int state = 0; state < rts.stateCount(); state++) {
            context.visit();
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (requests.keeps(state, transition)) {
                    requested.set(rts.target(transition));
                }
            }
        }
        SortedMap<Integer, IntList> byPending = new TreeMap<>(Comparator.reverseOrder());
        for (int position = rts.stateCount() - 1; position >= 0; position--) {
            int state = components.stateAt(position);
            if (requested.get(state)) {
                byPending
                        .computeIfAbsent(graph.pending(state), key -> new IntList())
                        .add(state);
            }
        }
        IntList sorted = new IntList();
        byPending.values().forEach(states -> sorted.addAll(states.toArray()));
        return sorted.toArray();
    }

    /** No action leads to a lower rank, so outside cycles a configuration is expanded only when none can dominate it any more. */
    private long rank(int toCome, int state) {
        return ((long) -toCome << Integer.SIZE) - (state == HashSlots.ABSENT ? 0 : components.componentOf(state));
    }

    private LatestRuns search(RunKind kind, int[] starts) {
        LatestRuns runs = kind.search((key, number) -> rank((int) key[key.length - 1], graph.find(key)), graph::fresh);
        for (int start : starts) {
            runs.runBefore(rank(graph.pending(start), start));
            runs.startFrom(start);
        }
        return runs.finish();
    }

    /** A shortest run that ends in a request, and in that state. */
    private Firings leadTo(int start) {
        TransitionFilter last = requests.and((source, transition) -> rts.target(transition) == start);
        return graph.firings(
                search.toTransition(Rts.INITIAL, TransitionFilter.ALL, last).orElseThrow());
    }

    /** If no taus lead to a response and yet time cannot pass for ever, then it stops at the end of the slowest run of taus. */
    private Optional<SlowestRun> timeStop() {
        return TimeStop.find(rts, TransitionFilter.ALL, state -> graph.pending(state) > 0, responses, context)
                .map(lead -> {
                    Configuration start = graph.fresh(Run.endOf(lead.prefix(), rts));
                    RunKind taus =
                            RunKind.of(events, rules.without(FrozenTime.TAUS.negate()), RunKind.Goal.ANSWERED, tally);
                    Firings run = graph.firings(lead.prefix())
                            .then(taus.followToDeadline(
                                    start, taus.from(List.of(start)).latestTrack()));
                    return new SlowestRun(Count.INFINITE, TimedRun.finite(run).witness(events));
                });
    }

    /** No more time can pass, and time does not stop, so taus lead to each response. */
    private Firings untilAnswered(Configuration latest) {
        RunCursor cursor = new RunCursor(events, rules.without(rules.binding().negate()));
        cursor.loadUntimed(latest.key());
        Firings run = new Firings();
        while (cursor.pending() > 0) {
            Configuration start = cursor.save();
            UntimedGraph near = new UntimedGraph(cursor, start, false, pairing.responses());
            Firings answer = near.firings(new BreadthFirstSearch(near.rts(), context)
                    .toTransition(Rts.INITIAL, TransitionFilter.ALL, near.rts().labelled(pairing.responses()))
                    .orElseThrow());
            cursor.loadUntimed(start.key());
            answer.takeAll(cursor);
            run.then(answer);
        }
        return run;
    }
}
