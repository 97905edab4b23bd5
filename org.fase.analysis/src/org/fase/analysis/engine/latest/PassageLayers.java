package org.fase.analysis.engine.latest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.engine.formula.LayerStep;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Numbering;

/**
 * The layers of a process without choices. A vector has the latest times of the entries of a {@link Passage}. It does not say in
 * which order things happen, so it grows evenly even while the clocks of nearly equal stages drift past each other, and the proof
 * of the formula leaps over that. An edge of a path is a longest path through one passage.
 */
final class PassageLayers implements TimedLayers {
    private static final int VISITS_PER_ACTION = 4;
    private static final int ACTIONS_PER_WORK = 3;

    private record Ends(int source, int target) {}

    private final Passages passages;
    private final Events events;
    /** By passage, the nodes of the entries that it leaves; last, those of the first entries. */
    private final List<int[]> nodes = new ArrayList<>();
    /** By node, the passage that starts from it. */
    private final IntList passageOfNode = new IntList();

    private final Numbering<Ends> edges = new Numbering<>();
    private final List<CriticalRun.Leg> legs = new ArrayList<>();
    private long visits;

    PassageLayers(Passages passages, Events events) {
        this.passages = passages;
        this.events = events;
        for (int passage = 0; passage < passages.list().size(); passage++) {
            addNodes(passages.list().get(passage).exits().length, passages.after(passage));
        }
        addNodes(passages.first().length, 0);
    }

    @Override
    public NodeVector initial() {
        return new NodeVector(nodes.get(nodes.size() - 1), passages.first(), 0);
    }

    @Override
    public NodeVector next(NodeVector vector) {
        return next(vector, 1);
    }

    @Override
    public long performance(NodeVector vector) {
        return vector.values()[vector.values().length - 1];
    }

    @Override
    public Optional<LayerStep<NodeVector>> withoutTime() {
        return Optional.of(LayerStep.of(vector -> next(vector, 0), this::performance));
    }

    @Override
    public int worstNode(NodeVector vector) {
        return vector.nodes()[vector.nodes().length - 1];
    }

    @Override
    public int stepBack(NodeVector vector, int end, IntList backwards) {
        int passage = startPassage(vector);
        Passage.Path path = passages.list().get(passage).longestPath(vector.values(), end - nodes.get(passage)[0]);
        int source = vector.nodes()[path.entry()];
        backwards.add(edges.add(new Ends(source, end)));
        if (backwards.last() == legs.size()) {
            legs.add(new CriticalRun.Leg(passage, path.delays()));
        }
        return source;
    }

    @Override
    public boolean isRequest(int edge) {
        return true;
    }

    @Override
    public long timeSteps(int edge) {
        return legs.get(edge).delays().stream().mapToLong(Passage.Delay::units).sum();
    }

    @Override
    public long visits() {
        return visits;
    }

    @Override
    public long leastBudget() {
        return 0;
    }

    /** Every passage ends, and has its response. */
    @Override
    public Optional<CatastrophicCycle> catastrophicCycle() {
        return Optional.empty();
    }

    @Override
    public int pathNode(int vectorNode) {
        return vectorNode;
    }

    @Override
    public TimedRun lasso(int[] cycle) {
        return CriticalRun.endless(passages, events, legs(cycle));
    }

    @Override
    public TimedRun worstPath(Run path, boolean reachesLastRequest) {
        return CriticalRun.upToLastResponse(
                passages,
                events,
                legs(path.prefix()),
                legs(path.cycle()),
                path.repetitions().value(),
                legs(path.suffix()));
    }

    private List<CriticalRun.Leg> legs(int[] path) {
        return Arrays.stream(path).mapToObj(legs::get).toList();
    }

    private void addNodes(int count, int passage) {
        nodes.add(IntStream.range(passageOfNode.size(), passageOfNode.size() + count)
                .toArray());
        IntStream.range(0, count).forEach(node -> passageOfNode.add(passage));
    }

    private NodeVector next(NodeVector vector, long unit) {
        int passage = startPassage(vector);
        return new NodeVector(nodes.get(passage), passages.list().get(passage).exitTimes(vector.values(), unit), 0);
    }

    /** Counts the work of going through the passage that follows a vector, and returns its number. */
    private int startPassage(NodeVector vector) {
        int passage = passageOfNode.get(vector.nodes()[0]);
        long size = passages.list().get(passage).actions().size() + vector.nodes().length;
        visits += OVERHEAD + VISITS_PER_ACTION * size;
        events.network().context().spend(1 + size / ACTIONS_PER_WORK);
        return passage;
    }
}
