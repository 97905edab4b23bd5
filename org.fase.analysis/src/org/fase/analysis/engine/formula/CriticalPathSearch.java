package org.fase.analysis.engine.formula;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.graph.Run;
import org.fase.analysis.runtime.RunContext;

/**
 * Finds a worst n-critical path, from its end backwards, without a history of layer vectors.
 *
 * <p>Outside the certificates, vectors are computed again from checkpoints that halve the distance. Inside one, a path
 * through a period that is longest in round 1 is longest in every round (it touches a line from below at an inner
 * point), so the path from each node is always the same, and the first node met twice closes a cycle.
 */
final class CriticalPathSearch<V extends LayerVector<V>> {
    private record Checkpoint<V>(long requests, V vector) {}

    private static final int UNKNOWN = -2;

    private final Layers<V> layers;
    private final FoldedPath path;
    private final RunContext context;
    /** The path found so far starts at this node of the vector for this many requests. */
    private int node = UNKNOWN;

    private BigInteger requests;

    private CriticalPathSearch(Layers<V> layers, BigInteger n, RunContext context) {
        this.layers = layers;
        this.path = new FoldedPath(layers);
        this.requests = n;
        this.context = context;
    }

    /** The edges up to the n-th request, or up to the path's end if it stops earlier. rp(n) must be known and finite. */
    static <V extends LayerVector<V>> Run find(
            Layers<V> layers, List<Certificate<V>> certificates, BigInteger n, RunContext context) {
        CriticalPathSearch<V> search = new CriticalPathSearch<>(layers, n, context);
        for (int index = certificates.size() - 1; index >= 0; index--) {
            Certificate<V> certificate = certificates.get(index);
            PeriodicSegment segment = certificate.segment();
            if (!certificate.isEndless() && n.compareTo(BigInteger.valueOf(segment.end())) >= 0) {
                search.backTo(new Checkpoint<>(segment.end(), certificate.last()));
            }
            if (n.compareTo(BigInteger.valueOf(segment.from())) >= 0) {
                search.backThrough(certificate);
            }
        }
        search.backTo(new Checkpoint<>(0, layers.initial()));
        return search.path.fold();
    }

    /** The cycle that the longest paths to a node of the certificate's vector repeat. It grows as that node does. */
    static <V extends LayerVector<V>> int[] cycleBehind(
            Layers<V> layers, Certificate<V> certificate, int node, RunContext context) {
        CriticalPathSearch<V> search = new CriticalPathSearch<>(layers, BigInteger.ZERO, context);
        List<V> vectors = search.vectorsOfRoundOne(certificate);
        Map<Integer, Integer> edgeCounts = new HashMap<>();
        search.node = node;
        while (edgeCounts.putIfAbsent(search.node, search.path.backwards.size()) == null) {
            context.progress("Tracing the bad cycle", edgeCounts.size(), "periods");
            search.stepBackThrough(vectors);
        }
        return search.path.takeCycle(edgeCounts.get(search.node));
    }

    private void backTo(Checkpoint<V> start) {
        Deque<Checkpoint<V>> checkpoints = new ArrayDeque<>(List.of(start));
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

    private V vectorAt(long count, Deque<Checkpoint<V>> checkpoints) {
        while (checkpoints.peek().requests() > count) {
            checkpoints.pop();
        }
        while (checkpoints.peek().requests() < count) {
            Checkpoint<V> last = checkpoints.peek();
            long halfway = (last.requests() + count + 1) / 2;
            V vector = last.vector();
            for (long at = last.requests(); at < halfway; at++) {
                vector = layers.next(vector);
            }
            checkpoints.push(new Checkpoint<>(halfway, vector));
        }
        return checkpoints.peek().vector();
    }

    private void backThrough(Certificate<V> certificate) {
        int period = certificate.segment().period();
        List<V> vectors = vectorsOfRoundOne(certificate);
        BigInteger from = BigInteger.valueOf(certificate.segment().from());
        BigInteger[] rounds = requests.subtract(from).divideAndRemainder(BigInteger.valueOf(period));
        int residue = rounds[1].intValue();
        if (node == UNKNOWN) {
            node = layers.worstNode(vectors.get(residue));
        }
        stepBackThrough(vectors.subList(0, residue));
        backThroughRounds(vectors, rounds[0]);
        requests = from;
    }

    private List<V> vectorsOfRoundOne(Certificate<V> certificate) {
        List<V> vectors = new ArrayList<>(List.of(certificate.base().plus(1, certificate.growth())));
        while (vectors.size() < certificate.segment().period()) {
            vectors.add(layers.next(vectors.get(vectors.size() - 1)));
        }
        return vectors;
    }

    private void backThroughRounds(List<V> vectors, BigInteger count) {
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

    private void stepBackThrough(List<V> vectors) {
        for (int index = vectors.size() - 1; index >= 0; index--) {
            node = layers.stepBack(vectors.get(index), node, path.backwards);
        }
    }
}
