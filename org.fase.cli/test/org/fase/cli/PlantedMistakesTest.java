package org.fase.cli;

import static org.fase.cli.Run.reading;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these slips in the shipped locks gets a message that leads to it. */
class PlantedMistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Write(x) = sum(w : 0..2)  # Write(x) = sum(w : 0..0)  # 1 # waits for write(0,1), which occurs in no run
            par(x : 0..2)             # par(x : 0..1)             # 1 # waits for write(2,1), which occurs in no run
            write(2, 1 - i).PeWait    # write(3, 1 - i).PeWait    # 1 # waits for write(3,1), which occurs in no run
            write(2, 1 - i).TuIdle    # write(2, 3 - i).TuIdle    # 1 # TuIdle(0) gets stuck: it waits for write(2,3)
            HaIdle(0) ||| HaIdle(1)   # HaIdle(0) ||| HaIdle(2)   # 1 # HaIdle(2) gets stuck
            sum(i : 0..1) enter       # sum(i : 1..2) enter       # 1 # OneAtATime can do only enter(1) or enter(2)
            {read(*, *), write(*, *)} # {read(*, *)}              # 1 # the last step, write(0,0)
            write(i, 0).PeIdle        # wrte(i, 0).PeIdle         # 1 # the last step, wrte(0,0)
            Peterson / {ask(*)}       # Peterson / {ask(*), enter(*), leave(*)} # 1 # performs no visible action
            Peterson / {enter(1), leave(*)} # Peterson / {enter(1)} # 1 # the user withholds leave(1)
            ask(0) with enter(0) within 14  # ask(2) with enter(2) within 14 # 1 # never performs a request
            ask(1) with enter(1);     # ask(0) with enter(1);     # 2 # do not pair up
            """)
    void isFound(String right, String wrong, int exit, String lead) throws IOException {
        var run = reading(planted(right, wrong), "verify", "-", "--strict").exits(exit);

        assertTrue((run.out() + run.err()).contains(lead), run::toString);
    }

    /** The process goes on polling, so it is not stuck, and it was claimed to starve anyway. */
    @Test
    void aWrongValueInOneBranchOfAWaitShowsInTheCoverage() throws IOException {
        var text = planted("read(0, 0).write(1, 1)", "read(0, 2).write(1, 1)");

        reading(text, "verify", "-", "--strict", "--coverage").exits(0).prints("read(0, 2) at ");
    }

    @ParameterizedTest
    @CsvSource({"mutex, KIND=0..3", "classics, N=2..3"})
    void theExamplesThemselvesGetNoWarning(String example, String constants) {
        for (var result : Run.fase("verify", "../examples/" + example + ".pafas", "-D", constants, "--json")
                .results()) {
            assertEquals("[] []", result.get("warnings") + " " + result.get("outOfReach"), result::toString);
        }
    }

    private static String planted(String right, String wrong) throws IOException {
        var text = Files.readString(Path.of("../examples/mutex.pafas"));
        assertTrue(text.contains(right) && text.indexOf(right) == text.lastIndexOf(right), right);
        return text.replace(right, wrong);
    }
}
