package org.fase.cli;

import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest {
    private Path file;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        file = Files.writeString(
                folder.resolve("m.pafas"), "Cell = in.out.Cell; Deaf = in.nil; User = _in._out._omega;");
    }

    @ParameterizedTest
    @CsvSource({"2,0,true,passes", "1,1,false,fails", "0,1,false,fails", "10^30,0,true,passes"})
    void judgesByTheBound(String bound, int exit, boolean satisfied, String verdict) {
        fase("test", file, "--observer", "User", "Cell", "--bound", bound)
                .exits(exit)
                .prints("Cell " + verdict);
        var result = fase("test", file, "--observer", "User", "Cell", "--bound", bound, "--json")
                .exits(exit)
                .results()
                .get(0);
        assertEquals("2", result.get("performance").getAsString());
        assertEquals(satisfied, result.get("satisfied").getAsBoolean());
    }

    @Test
    void hasNoVerdictWithoutABound() {
        var result = fase("test", file, "--observer", "User", "Deaf", "--json")
                .exits(0)
                .results()
                .get(0);
        assertEquals("infinite", result.get("performance").getAsString());
        assertFalse(result.has("satisfied"));
        assertEquals("[\"1\"]", result.getAsJsonObject("witness").get("cycle").toString());
    }
}
