package org.fase.analysis.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;

/** The asymptotic performance as the paper finds it: the least mean throughput in G', by Karp's algorithm. */
public final class Karp {
    private static final int NONE = Integer.MAX_VALUE / 4;
    private static final Comparator<Fraction> BY_VALUE =
            (one, other) -> Long.compare(one.numerator() * other.denominator(), other.numerator() * one.denominator());

    private Karp() {}

    /** For a response process without catastrophic cycles. */
    public static Fraction asymptoticPerformance(Graph<?> process) {
        int[][] least = leastCostsByLength(
                costsOfGPrime(ResponseGraphs.of(process, GraphKind.FULL_STEPS).numbered()));
        int size = least.length - 1;
        return IntStream.range(0, size)
                .filter(node -> least[size][node] < NONE)
                .mapToObj(node -> IntStream.range(0, size)
                        .filter(length -> least[length][node] < NONE)
                        .mapToObj(length -> new Fraction(least[size][node] - least[length][node], size - length))
                        .max(BY_VALUE)
                        .orElseThrow())
                .min(BY_VALUE)
                .map(throughput -> new Fraction(throughput.denominator(), throughput.numerator()))
                .orElse(Fraction.ZERO);
    }

    /** An edge of G' is a path of G that ends in its only time step, and costs its ins. */
    private static int[][] costsOfGPrime(Graph<Integer> graph) {
        int size = graph.size().states();
        int[][] distances = floydWarshall(graph);
        int[][] costs = matrix(size, size);
        for (int last = 0; last < size; last++) {
            for (Edge<Integer> edge : graph.edges(last)) {
                for (int from = 0; from < size && edge.label().isTimeStep(); from++) {
                    costs[from][edge.target()] = Math.min(costs[from][edge.target()], distances[from][last]);
                }
            }
        }
        return costs;
    }

    private static int[][] floydWarshall(Graph<Integer> graph) {
        int size = graph.size().states();
        int[][] distances = matrix(size, size);
        for (int from = 0; from < size; from++) {
            distances[from][from] = 0;
            for (Edge<Integer> edge : graph.edges(from)) {
                int cost = edge.label().isTimeStep() ? NONE : edge.label().equals(Label.IN) ? 1 : 0;
                distances[from][edge.target()] = Math.min(distances[from][edge.target()], cost);
            }
        }
        for (int via = 0; via < size; via++) {
            for (int[] row : distances) {
                relax(row, row[via], distances[via]);
            }
        }
        return distances;
    }

    /** The least cost of a walk with so many edges, from anywhere to each node. */
    private static int[][] leastCostsByLength(int[][] costs) {
        int[][] least = matrix(costs.length + 1, costs.length);
        Arrays.fill(least[0], 0);
        for (int length = 1; length <= costs.length; length++) {
            for (int via = 0; via < costs.length; via++) {
                relax(least[length], least[length - 1][via], costs[via]);
            }
        }
        return least;
    }

    private static void relax(int[] best, int soFar, int[] onwards) {
        for (int to = 0; to < best.length; to++) {
            best[to] = Math.min(best[to], soFar + onwards[to]);
        }
    }

    private static int[][] matrix(int rows, int columns) {
        int[][] matrix = new int[rows][columns];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, NONE));
        return matrix;
    }
}
