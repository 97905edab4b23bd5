package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslateCommandTest {
    private static final String ALGORITHMS = Run.MODELS + "algorithms.pafas";

    private static List<String> values(Run run) {
        return run.exits(0).results().stream()
                .map(result -> result.get("value").toString().replace("\"", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"Filter, 1 7 17", "Mcs, 1 12 1", "Ring, 1 7 3", "Commit, null 15 null"})
    void theTextHasTheAssertionsAndTheirAnswers(String algorithm, String values) {
        var text = Run.fase("translate", ALGORITHMS, algorithm, "-D", "N=2", "-D", "C=5")
                .exits(0)
                .out();
        assertEquals(values, String.join(" ", values(Run.reading(text, "verify", "-", "--json"))));
    }

    @Test
    void constantsCanBeChangedUnlessTheyHaveShapedTheText() {
        var lock = Run.fase("translate", ALGORITHMS, "Filter").out();
        assertEquals(
                List.of("1", "7", "17"), values(Run.reading(lock, "verify", "-", "-D", "N=2", "-D", "C=5", "--json")));
        var ring = Run.fase("translate", ALGORITHMS, "Ring")
                .prints("right for these values only")
                .out();
        Run.reading(ring, "verify", "-", "-D", "N=2").exits(2);
    }

    @Test
    void aLargeRangeBecomesAListOfValues() {
        var model = "algorithm A { shared x : 0..1000000000; process P { x := 5000; a(x); } }";
        var text = Run.reading(model, "translate", "-", "A")
                .prints("const XValues = [0, 5000];")
                .out();
        Run.reading(text, "verify", "-", "--assert", "A never a(*)").exits(1).prints("a(5000) can occur");
    }

    @Test
    void anythingButOneAlgorithmIsRefused() {
        Run.fase("translate", ALGORITHMS, "Filtre")
                .exits(2)
                .says("there is no algorithm 'Filtre'; the model's algorithms are Filter, Burns");
        Run.fase("translate", Run.BUFFERS, "Pipe").exits(2).says("Pipe is plain PAFAS already");
        Run.fase("translate", ALGORITHMS, "Filter", "-D", "N=2..3").exits(2).says("one value for each constant");
    }
}
