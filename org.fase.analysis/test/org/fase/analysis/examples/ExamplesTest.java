package org.fase.analysis.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fase.analysis.Fase;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.CriticalChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the comments of the examples say is so. */
class ExamplesTest {
    static List<Path> shippedModels() throws IOException {
        try (var examples = Files.walk(Examples.FOLDER);
                var benchmarks = Files.list(Path.of("..", "benchmark", "models"))) {
            return Stream.concat(examples, benchmarks)
                    .filter(file -> file.toString().endsWith(".pafas"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shippedModels")
    void hasNoWarnings(Path file) {
        assertEquals(List.of(), Fase.load(file).warnings());
    }

    @Test
    void catastrophicCyclesAndTheirRepairs() {
        assertEquals(
                Map.of(
                        "Sender", "infinite",
                        "BoundedSender", "9n",
                        "Batcher", "2 for n = 1; 2n for even n; infinite for odd n >= 3",
                        "TimedBatcher", "3n"),
                Examples.formulas("catastrophic"));
    }

    @Test
    void periodsAndOvertaking() {
        assertEquals(
                Map.of(
                        "Pair", "(3n + 3)/2 for odd n; 3n/2 for even n",
                        "Tidy", "(11n - 2)/3 for n mod 3 = 1; (11n - 4)/3 for n mod 3 = 2; (11n - 6)/3 for n mod 3 = 0",
                        "Service", "n + 20 for n <= 19; 2n for n >= 20"),
                Examples.formulas("periodic"));
    }

    @Test
    void theQuantiserSetsTheDecodersPace() {
        var decoder = Examples.load("decoder");
        var result = decoder.analyze("Decoder", List.of(), List.of());
        var chain =
                CriticalChain.ofCycle(result.badCycle().orElseThrow().witness()).orElseThrow();
        assertEquals("332046n + 18974", Examples.formula(result));
        assertEquals(
                List.of(Map.of("IQ", 1L)),
                chain.shares().stream().map(share -> share.bound().multiples()).toList());
        assertEquals(
                String.valueOf(594 * (559 + 486)),
                decoder.withConstants(Map.of("MIDDLE", 1L))
                        .analyze("Decoder", List.of(), List.of())
                        .asymptotic()
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aFarmBeatsAPipeline() {
        var pairs = Examples.load("pipeline-and-farm").compare(List.of("Farm", "Pipeline"));

        assertEquals(
                Map.of(
                        "Alone", "5n",
                        "Pipeline", "3n + 4",
                        "Farm", "(5n + 10)/3 for n mod 3 = 1; (5n + 5)/3 for n mod 3 = 2; 5n/3 for n mod 3 = 0"),
                Examples.formulas("pipeline-and-farm"));
        assertEquals("1..", pairs.get(0).noSlowerFor().orElseThrow().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "Sequential, Customer, 5",
        "Overlapped, Customer, 4",
        "Sequential, Hopeful, infinite",
        "Overlapped, Hopeful, infinite"
    })
    void customersWaitForCoffee(String machine, String customer, String wait) {
        assertEquals(
                wait,
                Examples.load("timed-test")
                        .test(machine, customer)
                        .performance()
                        .toString());
    }

    @Test
    void overlappingIsFasterForEveryObserver() {
        var pairs = Examples.load("timed-test").compare(List.of("Overlapped", "Sequential"));

        assertEquals(
                List.of(true, false), pairs.stream().map(Comparison::faster).toList());
    }
}
