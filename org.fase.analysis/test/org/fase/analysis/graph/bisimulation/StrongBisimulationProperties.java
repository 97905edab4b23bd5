package org.fase.analysis.graph.bisimulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Graphs;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.reference.Bisimilarity;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

@AddLifecycleHook(Seeded.class)
class StrongBisimulationProperties {
    @Provide
    Arbitrary<Graph<Integer>> graphs() {
        return Choices.arbitrary(
                choices -> Graphs.unrolled(Graphs.any(choices), choices).numbered());
    }

    @Property(tries = 300)
    void findsTheLeastBisimilarGraph(@ForAll("graphs") Graph<Integer> graph) {
        var quotient = StrongBisimulation.quotient(graph.toRts(), RunContext.unwatched());
        var minimal = quotient.rts();

        assertEquals(Bisimilarity.minimal(graph).size(), minimal.size());
        assertTrue(Bisimilarity.holds(graph, Graph.of(minimal)));
        assertEquals(Graph.of(minimal).numbered(), Graph.of(minimal), "numbered breadth first");
        for (int state = 0; state < minimal.stateCount(); state++) {
            assertEquals(
                    state, quotient.classes()[Integer.parseInt(minimal.terms().term(state))]);
        }
    }

    @Example
    void tausOfDifferentHiddenActionsLookAlike() {
        var labels = new LabelTable();
        var builder = new RtsBuilder(labels);
        for (var hidden : List.of("a", "b")) {
            builder.addTransition(labels.indexOf(Label.hidden(hidden)), 1 - builder.stateCount());
            builder.endState();
        }
        var minimal = StrongBisimulation.minimize(builder.build(state -> ""), RunContext.unwatched());

        assertEquals(new GraphSize(1, 1), minimal.size());
        assertEquals(Label.hidden("a"), minimal.label(0));
    }

    @Example
    void tellsApartAllTheStatesOfALongChain() {
        var chain = Graphs.chain(100_000, Label.IN).toRts();

        assertEquals(
                chain.size(),
                StrongBisimulation.minimize(chain, RunContext.unwatched()).size());
    }

    @Example
    void canBeCancelled() {
        var context = new RunContext(Limits.DEFAULT, new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        var chain = Graphs.chain(3, Label.IN).toRts();

        assertThrows(CancellationException.class, () -> StrongBisimulation.minimize(chain, context));
    }
}
