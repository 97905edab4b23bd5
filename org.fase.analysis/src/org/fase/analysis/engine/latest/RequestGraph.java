package org.fase.analysis.engine.latest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.latest.search.LatestRuns;
import org.fase.analysis.engine.latest.search.LatestRuns.End;
import org.fase.analysis.engine.latest.search.RunKind;
import org.fase.analysis.engine.latest.search.Tally;
import org.fase.analysis.engine.latest.search.Track;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The latest runs of a response process, cut at each request. Its nodes are {@link LayerGroups groups} of configurations, and
 * an arc says which group follows at the next request, and how much later. A group is searched when it is first asked about.
 *
 * <p>A run passes through one member of each group, so members are numbered too, and a {@link Leg} leads from one to the next.
 */
final class RequestGraph {
    static final int INITIAL = 0;

    /** What a group and a member cost beside their arrays, in bytes and in units of work. */
    private static final int BYTES_PER_GROUP = 500;

    private static final int BYTES_PER_MEMBER = 200;
    private static final int WORK_PER_SEARCH = 40;
    private static final int WORK_PER_MEMBER = 20;

    /** @param firstLeg that to the target's first member; those to the others follow */
    record Arc(int target, long shift, int firstLeg) {}

    /**
     * @param source a member
     * @param targetGroup for a leg to a request
     * @param time up to the deadline after its last action
     */
    record Leg(int source, int targetGroup, Track track, long time, Kind kind) {
        enum Kind {
            TO_REQUEST,
            WITHOUT_REQUEST,
            AFTER_LAST_REQUEST
        }
    }

    /**
     * The most time on some runs from a group.
     *
     * @param leg of a run that takes it, unless it is infinite
     */
    record Longest(long time, int leg) {}

    /** A run from a member in which time passes for ever, and so makes rp infinite for that number of requests. */
    private record Catastrophe(long from, int member, TimedRun run) {}

    private final class Group {
        private final int number = groups.size();
        private final int firstMember = groupOfMember.size();

        /** The fewest requests that lead here, and by which legs. */
        private final long depth;

        private final int firstLeg;
        private List<Arc> arcs;
        private Longest beforeRequest;
        private Longest afterLastRequest;

        Group(long depth, int firstLeg) {
            this.depth = depth;
            this.firstLeg = firstLeg;
            members.members(number).forEach(member -> groupOfMember.add(number));
        }
    }

    private final RunContext context;
    private final RunKind untilRequest;
    private final RunKind untilAnswered;
    private final LayerGroups members;
    private final List<Group> groups = new ArrayList<>();
    private final IntList groupOfMember = new IntList();
    private final List<Leg> legs = new ArrayList<>();
    private final List<Catastrophe> catastrophes = new ArrayList<>();

    RequestGraph(Events events, Tally tally) {
        this.context = events.network().context();
        RunRules counting = RunRules.ALL.counting(Pairing.IN_AND_OUT::pendingChange);
        // Another request may be the user's last, which would withdraw an urgent one.
        this.untilRequest = RunKind.of(
                events, counting.ordering(Label.IN::equals), RunKind.Goal.performing(Label.IN, events), tally);
        this.untilAnswered = RunKind.of(events, counting.without(Label.IN::equals), RunKind.Goal.ANSWERED, tally);
        this.members = new LayerGroups(events.initial());
        groups.add(new Group(0, -1));
    }

    int groupCount() {
        return groups.size();
    }

    /** How many requests it took to come to the last group. */
    long depth() {
        return groups.get(groups.size() - 1).depth;
    }

    int groupOf(int member) {
        return groupOfMember.get(member);
    }

    int firstMember(int group) {
        return groups.get(group).firstMember;
    }

    /** The fewest requests that lead to a member. */
    long depth(int member) {
        return groups.get(groupOf(member)).depth;
    }

    Leg leg(int number) {
        return legs.get(number);
    }

    List<Arc> arcs(int group) {
        return searched(groups.get(group)).arcs;
    }

    /** Among the runs that take no further request, though the user makes one. */
    Longest beforeRequest(int group) {
        return searched(groups.get(group)).beforeRequest;
    }

    /** Among the runs in which the user makes no further request, up to the last response. */
    Longest afterLastRequest(int number) {
        Group group = groups.get(number);
        if (group.afterLastRequest == null) {
            group.afterLastRequest =
                    longest(group, untilAnswered.from(members.members(number)), Leg.Kind.AFTER_LAST_REQUEST);
        }
        return group.afterLastRequest;
    }

    /** Of the groups searched so far, for the least n whose rp is infinite. */
    Optional<CatastrophicCycle> catastrophicCycle() {
        return catastrophes.stream()
                .min(Comparator.comparingLong(Catastrophe::from))
                .map(first -> new CatastrophicCycle(
                        first.from,
                        first.run
                                .after(leadTo(first.member))
                                .witness(untilRequest.cursor().events())));
    }

    /** A run with the fewest requests to a member. */
    Firings leadTo(int member) {
        IntList backwards = new IntList();
        for (int at = member; groupOf(at) != INITIAL; at = leg(backwards.last()).source) {
            Group group = groups.get(groupOf(at));
            backwards.add(group.firstLeg + at - group.firstMember);
        }
        return follow(backwards.toReversedArray());
    }

    Firings follow(int... path) {
        Firings run = new Firings();
        for (int number : path) {
            Leg leg = leg(number);
            Configuration start =
                    members.members(groupOf(leg.source)).get(leg.source - firstMember(groupOf(leg.source)));
            context.spend(WORK_PER_MEMBER);
            run.then((leg.kind == Leg.Kind.AFTER_LAST_REQUEST ? untilAnswered : untilRequest)
                    .followToDeadline(start, leg.track));
        }
        return run;
    }

    private Group searched(Group group) {
        if (group.arcs != null) {
            return group;
        }
        LatestRuns runs = untilRequest.from(members.members(group.number));
        group.beforeRequest = longest(group, runs, Leg.Kind.WITHOUT_REQUEST);
        List<Arc> arcs = new ArrayList<>();
        for (LayerGroups.Occurrence next : members.divide(runs.endless().isPresent() ? List.of() : runs.ends())) {
            arcs.add(new Arc(next.group(), next.shift(), legs.size()));
            if (next.group() == groups.size()) {
                groups.add(new Group(group.depth + 1, legs.size()));
                context.meter().keep(BYTES_PER_GROUP);
                Memory.require(0);
            }
            for (End end : next.ends()) {
                Configuration reached = end.configuration();
                addLeg(group, next.group(), end.track(), reached.now(), Leg.Kind.TO_REQUEST);
                context.meter()
                        .keep(BYTES_PER_MEMBER + (long) Long.BYTES * (reached.key().length + reached.times().length));
                context.spend(WORK_PER_MEMBER + reached.times().length / 2);
            }
        }
        group.arcs = List.copyOf(arcs);
        return group;
    }

    private Longest longest(Group group, LatestRuns runs, Leg.Kind kind) {
        context.spend(WORK_PER_SEARCH);
        if (runs.endless().isEmpty()) {
            return new Longest(runs.latest(), addLeg(group, -1, runs.latestTrack(), runs.latest(), kind));
        }
        LatestRuns.Endless endless = runs.endless().get();
        long from = group.depth + (kind == Leg.Kind.WITHOUT_REQUEST ? 1 : 0);
        catastrophes.add(new Catastrophe(from, group.firstMember + endless.start(), endless.run()));
        return new Longest(LayerVector.INFINITE, -1);
    }

    private int addLeg(Group group, int targetGroup, Track track, long end, Leg.Kind kind) {
        long start = members.members(group.number).get(track.start()).now();
        legs.add(new Leg(group.firstMember + track.start(), targetGroup, track, end - start, kind));
        return legs.size() - 1;
    }
}
