package org.fase.analysis.engine.explicit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Graphs;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.graph.Run;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Performance;
import org.fase.analysis.reference.Runs;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

@AddLifecycleHook(Seeded.class)
class LongestDelayProperties {
    @Provide
    Arbitrary<Graph<Integer>> graphs() {
        return Choices.arbitrary(Graphs::any);
    }

    @Property(tries = 300)
    void findsTheMostTimeBeforeSuccess(@ForAll("graphs") Graph<Integer> system) {
        var rts = system.toRts();
        var delay = LongestDelay.of(rts, RunContext.unwatched());
        var run = delay.witness();
        var labels = Runs.labels(rts, Run.concat(run.prefix(), Run.concat(run.cycle(), run.cycle())));

        assertEquals(Performance.of(system), delay.performance());
        assertTrue(labels.stream()
                .allMatch(label -> !label.equals(Label.OMEGA) && label.urgent().isEmpty()));
        if (delay.performance().isInfinite()) {
            assertEquals(Count.INFINITE, run.repetitions());
            assertTrue(labels.subList(run.prefix().length, labels.size()).contains(Label.FULL_TIME_STEP));
        } else {
            assertEquals(delay.performance(), Count.of(Collections.frequency(labels, Label.FULL_TIME_STEP)));
        }
    }

    @Example
    void followsALongChain() {
        var delay = LongestDelay.of(Graphs.chain(50_000, Label.FULL_TIME_STEP).toRts(), RunContext.unwatched());

        assertEquals(Count.of(50_000), delay.performance());
        assertEquals(50_000, delay.witness().prefix().length);
    }
}
