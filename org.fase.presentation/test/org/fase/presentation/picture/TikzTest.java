package org.fase.presentation.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TikzTest {
    @TempDir
    Path folder;

    @Test
    void spellsWhatTexWouldTakeForCommands() throws IOException {
        var text = new Shape.Text("a_1' := σ[2] % {x} <#>", new Point(10, 10), Shape.Align.START, 11, Ink.PALE_BLUE);
        var file = folder.resolve("odd.tex");

        Tikz.write(file, new Picture("Odd", 200, 50, List.of(new Shape.Group("tip", List.of(text)))));

        var tikz = Files.readString(file);
        assertTrue(
                tikz.contains("{a\\_1{'} := \\ensuremath{\\sigma}{[}2{]} \\% \\ensuremath{{\\{}}x\\ensuremath{{\\}}} "
                        + "\\ensuremath{{<}}\\#\\ensuremath{{>}}}"),
                tikz);
        assertTrue(tikz.contains("\\definecolor{fasepaleblue}{HTML}{DCEBFA}"));
    }

    @Test
    void refusesWhatTexCannotSet() {
        var file = folder.resolve("tall.tex");

        var failure =
                assertThrows(IOException.class, () -> Tikz.write(file, new Picture("Tall", 400, 30_000, List.of())));

        assertTrue(failure.getMessage().contains("more than TeX can set"));
        assertFalse(Files.exists(file));
    }

    @Test
    void widthsAreReadInEveryUnit() {
        for (var width : List.of("4in", "384", "384 px", "10.16cm", "101.6mm", "289.08pt")) {
            assertEquals(384, Length.pixels(width), 1e-6);
        }
    }
}
