package org.fase.analysis.performance;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.runtime.RunContext;

/**
 * Finds a worst n-critical path, from its end backwards, without a history of layer vectors.
 *
 * <p>Outside the certificates, vectors are computed again from checkpoints that halve the distance. Inside one, a path
 * through a period that is longest in round 1 is longest in every round (it touches a line from below at an inner
 * point), so the path from each node is always the same, and the first node met twice closes a cycle.
 */
final class CriticalPathSearch {
    private record Checkpoint(long requests, LayerVector vector) {}

    private static final int UNKNOWN = -2;

    private final Layers layers;
    private final FoldedPath path;
    private final RunContext context;
    /** The path found so far starts at this node of the vector for this many requests. */
    private int node = UNKNOWN;

    private BigInteger requests;

    private CriticalPathSearch(LayerGraph graph, Layers layers, BigInteger n, RunContext context) {
        this.layers = layers;
        this.path = new FoldedPath(graph);
        this.requests = n;
        this.context = context;
    }

    /** The edges up to the n-th request, or up to the path's end if it stops earlier. rp(n) must be known and finite. */
    static FoldedPath.Folded find(
            LayerGraph graph,
            Layers layers,
            LayerVector initial,
            List<Certificate> certificates,
            BigInteger n,
            RunContext context) {
        CriticalPathSearch search = new CriticalPathSearch(graph, layers, n, context);
        for (int index = certificates.size() - 1; index >= 0; index--) {
            Certificate certificate = certificates.get(index);
            PeriodicSegment stretch = certificate.stretch();
            if (!certificate.isEndless() && n.compareTo(BigInteger.valueOf(stretch.end())) >= 0) {
                search.backTo(new Checkpoint(stretch.end(), certificate.last()));
            }
            if (n.compareTo(BigInteger.valueOf(stretch.from())) >= 0) {
                search.backThrough(certificate);
            }
        }
        search.backTo(new Checkpoint(0, initial));
        return search.path.fold();
    }

    private void backTo(Checkpoint start) {
        Deque<Checkpoint> checkpoints = new ArrayDeque<>(List.of(start));
        long count = requests.longValueExact();
        if (node == UNKNOWN) {
            node = layers.worstNode(vectorAt(count, checkpoints));
        }
        for (; count > start.requests(); count--) {
            context.progress("Tracing the worst path", count, "requests to go");
            node = layers.stepBack(vectorAt(count - 1, checkpoints), node, path.backwards);
        }
        requests = BigInteger.valueOf(count);
    }

    private LayerVector vectorAt(long count, Deque<Checkpoint> checkpoints) {
        while (checkpoints.peek().requests() > count) {
            checkpoints.pop();
        }
        while (checkpoints.peek().requests() < count) {
            Checkpoint last = checkpoints.peek();
            long halfway = (last.requests() + count + 1) / 2;
            LayerVector vector = last.vector();
            for (long at = last.requests(); at < halfway; at++) {
                vector = layers.next(vector);
            }
            checkpoints.push(new Checkpoint(halfway, vector));
        }
        return checkpoints.peek().vector();
    }

    private void backThrough(Certificate certificate) {
        int period = certificate.stretch().period();
        List<LayerVector> vectors = new ArrayList<>(List.of(certificate.base().plus(1, certificate.growth())));
        while (vectors.size() < period) {
            vectors.add(layers.next(vectors.get(vectors.size() - 1)));
        }
        BigInteger from = BigInteger.valueOf(certificate.stretch().from());
        BigInteger[] rounds = requests.subtract(from).divideAndRemainder(BigInteger.valueOf(period));
        int residue = rounds[1].intValue();
        if (node == UNKNOWN) {
            node = layers.worstNode(vectors.get(residue));
        }
        stepBackThrough(vectors.subList(0, residue));
        backThroughRounds(vectors, rounds[0]);
        requests = from;
    }

    private void backThroughRounds(List<LayerVector> vectors, BigInteger count) {
        record Sighting(int round, int edgeCount) {}
        Map<Integer, Sighting> sightings = new HashMap<>();
        BigInteger left = count;
        for (int round = 0; left.signum() > 0; round++) {
            Sighting earlier = sightings.put(node, new Sighting(round, path.backwards.size()));
            if (earlier != null) {
                BigInteger[] repeats = left.divideAndRemainder(BigInteger.valueOf(round - earlier.round()));
                path.repeatSince(earlier.edgeCount(), repeats[0].add(BigInteger.ONE));
                for (int rest = repeats[1].intValue(); rest > 0; rest--) {
                    stepBackThrough(vectors);
                }
                return;
            }
            stepBackThrough(vectors);
            left = left.subtract(BigInteger.ONE);
        }
    }

    private void stepBackThrough(List<LayerVector> vectors) {
        for (int index = vectors.size() - 1; index >= 0; index--) {
            node = layers.stepBack(vectors.get(index), node, path.backwards);
        }
    }
}
