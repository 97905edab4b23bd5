package org.fase.cli;

import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples' assertions hold, for the reasons and with the latencies that their comments give. */
class ExampleAssertionsTest {
    /** A latency where there is one, and otherwise whether the assertion holds. */
    @ParameterizedTest
    @CsvSource({
        "mutex, KIND=1, 0, true 14 14 true infinite true 9 infinite true infinite true",
        "mutex, KIND=0, 1, true infinite infinite true infinite true infinite infinite true infinite true",
        "mutex, KIND=2, 1, true 14 14 true 24 true 9 infinite true infinite true",
        "mutex, KIND=3, 1, true 13 13 true 23 true 9 infinite true infinite true",
        "classics, N=3, 0, true true 26 true true infinite true 2 true infinite"
    })
    void verdicts(String example, String constant, int exit, String expected) {
        var run = fase("verify", "../examples/" + example + ".pafas", "-D", constant, "--json")
                .exits(exit);
        assertEquals(expected, verdicts(run));
    }

    /** All three exclude and make progress. Only the filter lock, and Burns's for its first process, are free of lockout. */
    @Test
    void urgentVariablesGiveTheVerdictsOfTheTextbooks() {
        var run = fase("verify", "test-resources/three-locks.pafas", "--json").exits(0);
        assertEquals("true 17 40 40 true 15 12 infinite true 17 infinite", verdicts(run));
    }

    private static String verdicts(Run run) {
        return run.results().stream().map(ExampleAssertionsTest::verdict).collect(Collectors.joining(" "));
    }

    private static String verdict(JsonObject result) {
        var latency = result.get("latency");
        return (latency == null || latency.isJsonNull() ? result.get("holds") : latency).getAsString();
    }
}
