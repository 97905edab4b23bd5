package org.fase.dsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.dsl.Algorithms;
import org.fase.dsl.Models;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmRecoveryTest {
    private static final String TEMPLATE = """
            algorithm A {
              shared x : 0..1;
              process P(i : 0..1) {
                loop {
                  first(x);
                  %s
                  second(i);
                }
              }
              process Q { third(x); }
            }
            count n = second(*);
            assert A always x + n > 0;
            R = a.Missing;
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 1;",
                "x := (1 + ;",
                "x := 1 +\n await x > 0;",
                "if (x = 1) { x := 0; } else if (x) { y; } else { z++; }",
                "for (k = 0; k < 2; k++) { x := k; }",
                "var t : bool;",
                "send(i);",
                ") ] ;",
                "if (x > 0) { x := 0;",
                "do :: x = 1 :: x = 0 od;"
            })
    void oneErrorLeavesTheOtherStatementsLinkedAndTheRestOfTheFileChecked(String faulty) {
        var model = Models.load(TEMPLATE.formatted(faulty));
        assertEquals(2, model.problems().size(), model.problems()::toString);
        assertEquals("There is no process 'Missing'.", model.problems().get(1).message());
        var algorithm = (Algorithm) model.processes().get("A");
        assertEquals(2, algorithm.getProcesses().size());
        var kept = Contents.of(algorithm, Action.class).stream()
                .filter(action -> List.of("first", "second", "third").contains(String.valueOf(action.getName())))
                .toList();
        assertEquals(3, kept.size());
        kept.forEach(action -> assertNotNull(((Reference) action.getIndices().get(0)).getTarget()));
    }

    @Test
    void noLostOrDoubledBraceHidesTheRestOfTheFile() {
        var text = TEMPLATE.formatted("if (x > 0) { go; } else { either { go; } or { x := 1; } }");
        for (int at = 0; at < text.length(); at++) {
            if ("{}".indexOf(text.charAt(at)) >= 0) {
                for (var braces : List.of(" ", text.substring(at, at + 1).repeat(2))) {
                    var faulty = text.substring(0, at) + braces + text.substring(at + 1);
                    var model = Models.load(faulty);
                    assertEquals(List.of(Codes.SYNTAX, Codes.UNKNOWN_PROCESS), codes(model.problems()), faulty);
                    assertEquals(1, model.assertions().size(), faulty);
                }
            }
        }
    }

    @Test
    void eachMissingSemicolonIsReportedAndLosesNothing() {
        var model = Models.load(Algorithms.around("x := 1\n v := x\n await f"));
        assertEquals(
                List.of(Codes.MISSING_SEMICOLON, Codes.MISSING_SEMICOLON, Codes.MISSING_SEMICOLON),
                codes(model.problems()));
    }

    @Test
    void chainsNeedNoStack() {
        var labelled = IntStream.range(0, 1000)
                .mapToObj(i -> "l" + i + ": if (b) { goto l" + i + "; } ")
                .collect(Collectors.joining());
        Models.assertClean(Algorithms.around(labelled + "if (b) { }" + " else if (v == 0) { x := 1; }".repeat(10_000)));
    }

    @Test
    void nestingIsLimited() {
        var deep = Algorithms.around("loop { ".repeat(5000) + "go;" + " }".repeat(5000));
        assertEquals(Codes.NESTING_LIMIT, Models.onlyProblem(Models.load(deep)).code());
    }

    private static List<String> codes(List<ModelProblem> problems) {
        return problems.stream().map(ModelProblem::code).toList();
    }
}
