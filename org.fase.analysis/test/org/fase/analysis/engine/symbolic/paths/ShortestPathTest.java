package org.fase.analysis.engine.symbolic.paths;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.engine.symbolic.relation.Deepening;
import org.fase.analysis.engine.symbolic.relation.OrderTrial;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models never give the second way its turn, so it is called directly. */
class ShortestPathTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = nil ||| nil;                                                       # 0
            P = (a.b.c + d.c) ||| e;                                               # 3
            P = Up(0) ||| c; Up(i) = if (i != 2000) (a.Up(i + 1) + b.Up(i + 4));    # 501
            P = Q ||| b; Q = a.Q;                                                  #
            """)
    void bothWaysFindANearestDeadlock(String text, Integer steps) {
        assertEquals(Optional.ofNullable(steps), stepsToDeadlock(text, ShortestPath::byLayers));
        assertEquals(Optional.ofNullable(steps), stepsToDeadlock(text, ShortestPath::byDistances));
    }

    private static Optional<Integer> stepsToDeadlock(String text, Function<ShortestPath, Optional<Trail>> way) {
        var context = RunContext.unwatched();
        var file = Path.of("model.pafas").toAbsolutePath();
        var process = SourceFiles.open(file, Map.of(file, text), context)
                .process("P")
                .term(context)
                .orElseThrow();
        var network = new Network(process.terms(), process.terms().unfold(process.term()), false, context);
        return new Deepening(network, process.terms(), List.of(), Collecting.AT_EVERY_CHANCE, context)
                .answer("P", Optional.empty(), new OrderTrial(label -> false, compiled -> {}), compiled -> {
                    var actions = Relation.untimed(compiled, label -> true);
                    var states = actions.reachable();
                    return way.apply(new ShortestPath(actions, states.without(actions.enabledIn(states))))
                            .map(trail -> trail.witness(compiled).steps().size());
                });
    }
}
