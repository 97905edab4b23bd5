package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the language's page must be the errors and warnings that they are said to be. */
class ManualExamplesTest {
    private static List<String> examplesUnder(String header) {
        var table = Models.read(Path.of("../docs/language.md"))
                .split(Pattern.quote(header))[1]
                .split("\n\n")[0];
        return Pattern.compile("`([^`]*;)`")
                .matcher(table)
                .results()
                .map(match -> match.group(1).replace("\\|", "|"))
                .toList();
    }

    static List<String> errors() {
        return examplesUnder("| Error | Example |");
    }

    static List<String> warnings() {
        return examplesUnder("| Warning | Example |");
    }

    @ParameterizedTest
    @MethodSource("errors")
    void isOneError(String text) {
        assertTrue(Models.onlyProblem(Models.load(text)).isError());
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void isOneWarning(String text) {
        assertFalse(Models.onlyProblem(Models.load(text)).isError());
    }
}
