package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.fase.analysis.control.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"check", "verify", "analyze", "rts", "compare", "test", "traces"})
    void everyCommandHasHelpWithTheSharedOptions(String command) {
        fase("--help").exits(0).prints("  " + command + " ");
        var help = fase(command, "--help")
                .exits(0)
                .prints("Usage: fase " + command)
                .prints("-D ")
                .prints("--json");
        for (var limit : Limit.values()) {
            help.prints("--" + limit.option());
        }
        assertEquals(fase("--version"), fase(command, "--version"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify", "analyze", "rts", "compare", "test", "traces", "translate"})
    void theExampleInTheHelpRuns(String command) {
        var example = fase(command, "--help")
                .out()
                .lines()
                .filter(line -> line.startsWith("Try:"))
                .findFirst()
                .orElseThrow();
        var words = example.replaceFirst("Try: +fase ", "")
                .replace("examples/", "../examples/")
                .replace("-o ", "-o target/");
        var arguments = Pattern.compile("\"[^\"]*\"|\\S+").matcher(words).results();
        fase(arguments.map(word -> word.group().replace("\"", "")).toArray()).exits(0);
    }

    @Test
    void theVersionIsTheBundles() throws IOException {
        var version = fase("--version").exits(0).out().strip().replace("FASE ", "");
        assertTrue(Files.readString(Path.of("META-INF", "MANIFEST.MF")).contains("Bundle-Version: " + version + "."));
    }

    @Test
    void noCommandIsAnErrorThatShowsTheHelp() {
        fase().exits(2).says("Commands:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            analyse FILE                             | Did you mean: fase analyze
            analyze                                  | FILE
            analyze FILE --jsn                       | --json
            analyze FILE -n 0                        | -n: a number of requests must be at least 1
            analyze FILE -n 5..1                     | empty
            analyze FILE -D N                        | NAME=VALUE
            analyze FILE -D N=x                      | N: expected a number
            analyze FILE -D N=1 -D N=2               | twice
            analyze FILE --csv --latex               | choose one
            analyze FILE --chart rp.png              | does not end in .svg
            analyze FILE --chart nowhere/rp.svg      | folder does not exist
            analyze FILE --max-states 0              | --max-states: expected a number from 1
            analyze FILE --max-states 10^30          | --max-states must be at most
            analyze FILE Queue                       | argument
            analyze missing.pafas                    | missing.pafas
            analyze @missing.pafas                   | @missing.pafas
            rts FILE                                 | Fifo, Cell, Pipe
            rts FILE Pipe --graph small              | rts, reduced, full-steps or untimed
            rts FILE Pipe -o pipe.txt                | .rts, .dot, .aut or .svg
            rts FILE Pipe Fifo -o both.dot           | one graph
            rts FILE Pipe -D N=1..2 -o both.dot      | one graph
            compare FILE Pipe                        | two processes
            test FILE Pipe                           | --observer
            test FILE Pipe --observer Cell --bound x | --bound
            traces FILE Pipe                         | either --depth
            traces FILE Pipe --depth 1 -n 1          | either --depth
            traces FILE Pipe -n 1 --discrete         | goes with --depth
            ide                                      | only the command line
            """)
    void badUsageIsExitTwoWithItsCause(String arguments, String cause) {
        var run = fase((Object[]) arguments.replace("FILE", BUFFERS).split(" "))
                .exits(2)
                .says("error: ")
                .says(cause);
        assertEquals("", run.out());
    }
}
