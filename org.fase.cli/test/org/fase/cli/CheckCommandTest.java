package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.MODELS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @Test
    void printsNothingButASummaryForACleanFile() {
        assertEquals(new Run(0, "", "No problems in 1 file.\n"), fase("check", BUFFERS));
    }

    @Test
    void goesOnAfterAFileWithErrors() {
        fase("check", "missing.pafas", MODELS + "e02.pafas", MODELS + "e06.pafas")
                .exits(2)
                .prints("missing.pafas")
                .prints("e02.pafas:1:7: error: ")
                .prints(": warning: ");
    }

    @Test
    void reportsASharedImportOnce(@TempDir Path folder) throws IOException {
        var library = Files.writeString(folder.resolve("library.pafas"), "Cell = in.Cel;");
        var user = Files.writeString(folder.resolve("user.pafas"), "import \"library.pafas\"; P = Cell;");
        var lines = fase("check", library, user).exits(2).out().lines();
        assertEquals(
                1,
                lines.filter(line -> line.startsWith(library + ":1:11: error")).count());
    }

    @Test
    void givesPositionsInJson() {
        var result =
                fase("check", MODELS + "e02.pafas", "--json").exits(2).results().get(0);
        var problem = result.getAsJsonArray("problems").get(0).getAsJsonObject();
        assertEquals("error", problem.get("severity").getAsString());
        assertEquals(1, problem.get("line").getAsInt());
        assertEquals(7, problem.get("column").getAsInt());
    }

    @Test
    void refusesAnUnknownConstant() {
        fase("check", BUFFERS, "-D", "N=1").exits(0);
        fase("check", BUFFERS, "-D", "M=1").exits(2).says("constant");
    }
}
