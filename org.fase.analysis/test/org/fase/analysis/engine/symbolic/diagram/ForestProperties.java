package org.fase.analysis.engine.symbolic.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.runtime.RunContext;

/** Diagrams against plain tables, in a forest that collects at every chance. */
@AddLifecycleHook(Seeded.class)
class ForestProperties {
    private static final int[] WIDTHS = {3, 2, 4};

    private final Forest forest = new Forest(WIDTHS, Collecting.AT_EVERY_CHANCE, RunContext.unwatched());

    @Property(tries = 200)
    void operationsAreThoseOfTablesWhileNodesAreCollected(@ForAll Random random) {
        var first = table(random);
        var older = diagram(first);
        var region = forest.region();
        for (int round = 0; round < 3; round++) {
            var second = table(random);
            var newer = diagram(second);
            region.collectAllBut(newer);

            var max = new HashMap<>(first);
            second.forEach((state, value) -> max.merge(state, value, Math::max));
            var sum = new HashMap<>(first);
            sum.keySet().retainAll(second.keySet());
            sum.replaceAll((state, value) -> value + second.get(state));
            var rest = new HashMap<>(first);
            rest.keySet().removeAll(second.keySet());

            assertEquals(diagram(max), older.max(newer));
            assertEquals(diagram(sum), older.plus(1, newer));
            assertEquals(diagram(rest), older.without(newer.domain()));
            assertEquals(diagram(sum).greatest(), older.greatestSum(newer));
            assertEquals(
                    second.values().stream().filter(value -> value >= 2).count(),
                    newer.atLeast(2).size().longValue());
            second.forEach((state, value) -> assertEquals((long) value, newer.valueAt(state)));
            second.forEach((centre, atCentre) -> first.keySet().forEach(state -> {
                int difference = second.getOrDefault(state, 0) - atCentre;
                assertEquals(second.containsKey(state), newer.around(centre).differsBy(state, difference));
                assertFalse(newer.around(centre).differsBy(state, difference + 1) && second.containsKey(state));
            }));
        }
    }

    @Example
    void onlyTheRegionsUnusedNodesAreCollected() {
        var random = new Random(1);
        diagram(table(random));
        int older = forest.nodeCount();
        var region = forest.region();
        var kept = new StateVector(new int[] {2, 1, 3});
        var pinned = forest.pin(diagram(Map.of(kept, 7)));
        IntStream.range(0, 20).forEach(round -> diagram(table(random)));

        region.collectAllBut();

        assertTrue(forest.nodeCount() >= older && forest.nodeCount() <= older + WIDTHS.length);
        assertEquals(7, pinned.valueAt(kept));
    }

    @Example
    void aValueThatDoesNotFitIsDeclined() {
        assertThrows(DeclinedException.class, () -> Edge.plus(Edge.of(Integer.MAX_VALUE, Edge.LEAF), 1));
    }

    @Example
    void aFunctionWithValuesIsNoSet() {
        var function =
                diagram(Map.of(new StateVector(new int[] {0, 0, 0}), 0, new StateVector(new int[] {0, 0, 1}), -1));

        assertThrows(IllegalArgumentException.class, () -> new SymbolicSet(forest, function.edge()));
        assertEquals(2, function.domain().size().intValue());
    }

    private static Map<StateVector, Integer> table(Random random) {
        Map<StateVector, Integer> table = new HashMap<>();
        for (int size = random.nextInt(30); size > 0; size--) {
            table.put(new StateVector(Arrays.stream(WIDTHS).map(random::nextInt).toArray()), random.nextInt(9) - 4);
        }
        return table;
    }

    private SymbolicFunction diagram(Map<StateVector, Integer> table) {
        return table.entrySet().stream()
                .map(entry -> SymbolicSet.of(forest, entry.getKey()).withZeros().plus(entry.getValue()))
                .reduce(SymbolicFunction.empty(forest), SymbolicFunction::max);
    }
}
