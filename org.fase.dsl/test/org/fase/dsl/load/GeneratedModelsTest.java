package org.fase.dsl.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.dsl.Models;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratedModelsTest {
    private static final int LENGTH = Integer.getInteger("fase.chain.length", 10_000);

    private static String chain(String separator, IntFunction<String> link) {
        return IntStream.range(0, LENGTH).mapToObj(link).collect(Collectors.joining(separator));
    }

    static Stream<Named<String>> chains() {
        return Stream.of(
                Named.of("prefixes", "P = " + chain(".", i -> "a" + i) + ".P;"),
                Named.of("summands", "P = " + chain(" + ", i -> "a" + i + ".P")),
                Named.of("parallel operands", "C = a.C; P = " + chain(" ||{a} ", i -> "C")),
                Named.of("relabellings", "P = (a0)" + chain("", i -> "[a" + i + " -> a" + (i + 1) + "]")),
                Named.of("else-ifs", "P(i) = " + chain(" else ", i -> "if (i == " + i + ") a")),
                Named.of(
                        "ternaries",
                        "const f(i) = " + chain(" : ", i -> "i == " + i + " ? 1") + " : 0; const N = f(-1);"),
                Named.of("list items", "const L = [" + chain(", ", String::valueOf) + "]; P = a(L[7]);"),
                Named.of(
                        "functions",
                        "const N = f0(1); const f" + LENGTH + "(i) = i;"
                                + chain("\n", i -> "const f" + i + "(i) = f" + (i + 1) + "(i);")),
                Named.of("assertions", "P = a.P;" + chain("\n", i -> "assert P || {a} |> P never a;")),
                Named.of("conjuncts", "P(i) = if (" + chain(" && ", i -> "i != " + i) + ") a"),
                Named.of(
                        "definitions",
                        "Q = P0 / {a7};" + chain("\n", i -> "P" + i + " = a" + i + ".P" + (i + 1) % LENGTH + ";")),
                Named.of("aliases", "P" + LENGTH + " = a;" + chain(" ", i -> "P" + i + " = P" + (i + 1) + ";")),
                Named.of(
                        "sets",
                        "P = (a) / {S0}; set S" + LENGTH + " = {a};"
                                + chain("\n", i -> "set S" + i + " = {S" + (i + 1) + "};")));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void aChainIsNoNesting(String text) {
        assertEquals(
                List.of(),
                Models.load(text, new InputLimits(2, InputLimits.LARGEST_FILE)).problems());
        assertEquals(text.replaceAll("\\s", ""), PafasFormatter.format(text).replaceAll("\\s", ""));
    }

    @Test
    void longSumsAndChainsOfConstantsNeedNoStack() throws Exception {
        var text = "const N" + LENGTH + " = " + chain(" + ", i -> "2") + ";"
                + chain("\n", i -> "const N" + i + " = N" + (i + 1) + " - 1;");
        var value = new FutureTask<>(() -> {
            var constants = Models.assertClean(text).constants();
            return new Evaluator(constants.values(), Map.of()).constant(constants.get("N0"));
        });
        new Thread(null, value, "small stack", 256 << 10).start();
        assertEquals(LENGTH, value.get());
    }

    @Test
    void aLongCycleIsNamedBriefly() {
        var model = Models.load(chain("\n", i -> "P" + i + " = P" + (i + 1) % LENGTH + ";"));
        assertEquals(
                "This recursion is unguarded: P0 -> P1 -> P2 -> P3 -> P4 -> P5 -> (%d more) -> P%d -> P%d -> P0 passes no prefix such as 'a.' or 'tau.'."
                        .formatted(LENGTH - 8, LENGTH - 2, LENGTH - 1),
                Models.onlyProblem(model).message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P =       # (               # a # )
            P =       # a.if (1 < 2)    # a # ''
            P =       # rec X. a.       # X # ''
            P =       # sum(i : 0..1)   # a # ''
            P =       # par(i : 0..1)   # a # ''
            P =       # {a} |>          # a # ''
            const N = # -               # 1 # ''
            const N = # (               # 1 # )
            """)
    void nestingWorksUpToTheLimitAndIsRefusedPastIt(String head, String open, String core, String close) {
        IntFunction<String> nested = depth -> head + open.repeat(depth) + core + close.repeat(depth);
        Models.assertClean(nested.apply(1000));
        var problem = Models.onlyProblem(Models.load(nested.apply(1001)));
        assertEquals(Codes.NESTING_LIMIT, problem.code());
        assertEquals(
                head.length() + 1000 * open.length() + (open.startsWith("a.") ? 2 : 0),
                problem.position().offset());
        assertEquals(
                "This is nested more than 1000 levels deep, which is the limit. Give inner parts names of their own, or"
                        + " raise the limit max-nesting.",
                problem.message());
    }

    @Test
    void eachFurtherIndexIsALevelOfNesting() {
        var limits = new InputLimits(3, InputLimits.LARGEST_FILE);
        var three = "sum(i : 0..1, j : 0..1, k : 0..1) ";
        assertEquals(
                List.of(),
                Models.load("P = " + three + "a + " + three + "b;", limits).problems());
        assertEquals(
                Codes.NESTING_LIMIT,
                Models.onlyProblem(Models.load("P = " + three + "(a);", limits)).code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"abs( # )", "L[ # ]", "1 < 2 ? # : 0"})
    void argumentsIndicesAndMiddleValuesNest(String open, String close) {
        IntFunction<String> nested =
                depth -> "const L = [0]; const N = " + open.repeat(depth) + "0" + close.repeat(depth);
        var limits = new InputLimits(50, InputLimits.LARGEST_FILE);
        assertEquals(List.of(), Models.load(nested.apply(50), limits).problems());
        assertEquals(
                Codes.NESTING_LIMIT,
                Models.onlyProblem(Models.load(nested.apply(51), limits)).code());
    }

    @Test
    void theHighestNestingLimitFitsTheStack() {
        int depth = InputLimits.DEEPEST_NESTING;
        var text = "const N = " + "(".repeat(depth) + "1" + ")".repeat(depth) + "; P = " + "(".repeat(depth) + "a"
                + ")".repeat(depth) + " / {a};";
        assertEquals(
                List.of(),
                Models.load(text, new InputLimits(Integer.MAX_VALUE, Long.MAX_VALUE))
                        .problems());
    }
}
