package org.fase.analysis.engine.latest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fase.analysis.engine.formula.LayerStep;
import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;

/**
 * The layers of a {@link RequestGraph}. A vector has an entry for each group, the time at which the group's earliest member
 * can be reached. The nodes and edges of a path are members and legs.
 */
final class RequestLayers implements TimedLayers {
    /**
     * Runs that are still new after thousands of requests hardly ever come to repeat, and their formula would have thousands of
     * cases. So each unit of work beyond that counts heavily against the budget, and the values are given soon.
     */
    private static final int FEWEST_REQUESTS = 2_000;

    private static final int VISITS_PER_WORK = 400;
    private static final int VISITS_PER_ARC = 2;
    private static final int WORK_PER_VECTOR = 4;
    private static final int ARCS_PER_WORK = 4;

    private final RequestGraph graph;
    private final RunContext context;
    private final long fewestRequests;
    private final IntList entered = new IntList();

    /** By group, its entry in the next vector plus one, or 0. */
    private long[] entries = new long[0];

    private long visits;

    RequestLayers(RequestGraph graph, Network network) {
        this.graph = graph;
        this.context = network.context();
        // A component that counts requests may have to pass through all its local states before anything can repeat.
        this.fewestRequests = FEWEST_REQUESTS
                + 2L * network.components().stream().mapToLong(Component::size).sum();
    }

    @Override
    public NodeVector initial() {
        return new NodeVector(new int[] {RequestGraph.INITIAL}, new long[] {0}, 0);
    }

    @Override
    public NodeVector next(NodeVector vector) {
        return next(vector, 1);
    }

    @Override
    public long performance(NodeVector vector) {
        return performance(vector, 1);
    }

    @Override
    public Optional<LayerStep<NodeVector>> withoutTime() {
        return Optional.of(LayerStep.of(vector -> next(vector, 0), vector -> performance(vector, 0)));
    }

    @Override
    public int worstNode(NodeVector vector) {
        OptionalInt leg = legAt(vector, performance(vector), graph::afterLastRequest);
        return leg.isPresent() ? graph.leg(leg.getAsInt()).source() : ENDED;
    }

    @Override
    public int stepBack(NodeVector vector, int end, IntList backwards) {
        NodeVector next = next(vector);
        OptionalInt leg = end == ENDED
                ? next.earlier() > vector.earlier()
                        ? legAt(vector, next.earlier(), graph::beforeRequest)
                        : OptionalInt.empty()
                : OptionalInt.of(legTo(end, vector, next));
        leg.ifPresent(backwards::add);
        return leg.isPresent() ? graph.leg(leg.getAsInt()).source() : ENDED;
    }

    @Override
    public boolean isRequest(int edge) {
        return graph.leg(edge).kind() == RequestGraph.Leg.Kind.TO_REQUEST;
    }

    @Override
    public long timeSteps(int edge) {
        return graph.leg(edge).time();
    }

    @Override
    public long visits() {
        return visits;
    }

    @Override
    public long leastBudget() {
        return 0;
    }

    @Override
    public Optional<CatastrophicCycle> catastrophicCycle() {
        return graph.catastrophicCycle();
    }

    @Override
    public int pathNode(int group) {
        return graph.firstMember(group);
    }

    @Override
    public TimedRun lasso(int[] legs) {
        int nearest = IntStream.range(0, legs.length)
                .boxed()
                .min(Comparator.comparingLong(
                        index -> graph.depth(graph.leg(legs[index]).source())))
                .orElseThrow();
        return TimedRun.lasso(
                graph.leadTo(graph.leg(legs[nearest]).source()), graph.follow(Run.rotated(legs, nearest)));
    }

    @Override
    public TimedRun worstPath(Run path, boolean reachesLastRequest) {
        Firings prefix = graph.follow(path.prefix());
        Firings suffix = graph.follow(path.suffix());
        if (reachesLastRequest) {
            int[] legs = Run.concat(Run.concat(path.prefix(), path.cycle()), path.suffix());
            int group = graph.leg(legs[legs.length - 1]).targetGroup();
            suffix.then(graph.follow(graph.afterLastRequest(group).leg()));
        }
        return path.cycle().length == 0
                ? TimedRun.finite(prefix.then(suffix))
                : new TimedRun(prefix, graph.follow(path.cycle()), path.repetitions(), suffix);
    }

    /** @param unit what a unit of time counts for */
    private NodeVector next(NodeVector vector, long unit) {
        long workBefore = context.meter().spent();
        long arcs = 0;
        long earlier = vector.earlier();
        for (int index = 0; index < vector.nodes().length; index++) {
            int group = vector.nodes()[index];
            long value = vector.values()[index];
            earlier = Math.max(earlier, later(value, graph.beforeRequest(group).time(), unit));
            entries = Memory.atLeast(entries, graph.groupCount());
            for (RequestGraph.Arc arc : graph.arcs(group)) {
                if (entries[arc.target()] == 0) {
                    entered.add(arc.target());
                }
                entries[arc.target()] = Math.max(entries[arc.target()], later(value, arc.shift(), unit) + 1);
                arcs++;
            }
        }
        context.spend(WORK_PER_VECTOR + entered.size() + arcs / ARCS_PER_WORK);
        long work = context.meter().spent() - workBefore;
        visits += OVERHEAD + arcs * VISITS_PER_ARC + (graph.depth() > fewestRequests ? VISITS_PER_WORK * work : 0);
        NodeVector next = takeEntries(earlier);
        return earlier == LayerVector.INFINITE ? NodeVector.ENDLESS : next;
    }

    private NodeVector takeEntries(long earlier) {
        int[] groups = entered.toArray();
        Arrays.sort(groups);
        long[] values = Memory.longs(groups.length);
        for (int index = 0; index < groups.length; index++) {
            values[index] = entries[groups[index]] - 1;
            entries[groups[index]] = 0;
        }
        entered.clear();
        return new NodeVector(groups, values, earlier);
    }

    private long performance(NodeVector vector, long unit) {
        long most = vector.earlier();
        for (int index = 0; index < vector.nodes().length; index++) {
            most = Math.max(
                    most,
                    later(
                            vector.values()[index],
                            graph.afterLastRequest(vector.nodes()[index]).time(),
                            unit));
        }
        return most;
    }

    private static long later(long value, long time, long unit) {
        return time == LayerVector.INFINITE ? time : RunCursor.requireInRange(value + unit * time);
    }

    /** The leg of one of the vector's groups that ends at that time. */
    private static OptionalInt legAt(NodeVector vector, long time, IntFunction<RequestGraph.Longest> longest) {
        return IntStream.range(0, vector.nodes().length)
                .filter(index -> vector.values()[index]
                                + longest.apply(vector.nodes()[index]).time()
                        == time)
                .map(index -> longest.apply(vector.nodes()[index]).leg())
                .findFirst();
    }

    private int legTo(int member, NodeVector vector, NodeVector next) {
        int target = graph.groupOf(member);
        long time = next.values()[Arrays.binarySearch(next.nodes(), target)];
        return IntStream.range(0, vector.nodes().length)
                        .flatMap(index -> graph.arcs(vector.nodes()[index]).stream()
                                .filter(arc -> arc.target() == target && vector.values()[index] + arc.shift() == time)
                                .mapToInt(RequestGraph.Arc::firstLeg))
                        .findFirst()
                        .orElseThrow()
                + member
                - graph.firstMember(target);
    }
}
