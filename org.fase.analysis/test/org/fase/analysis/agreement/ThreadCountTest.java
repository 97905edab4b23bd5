package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.result.GraphKind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated models are too small for threads to share the work, so these are larger. */
class ThreadCountTest {
    private static final List<BigInteger> REQUESTS = List.of(BigInteger.TEN);
    private static final String PARTS = """
            Worker = in.tau.out.Worker;
            Line(k) = if (k == 0) Worker else (Line(k - 1)[out -> pass] ||{pass} Worker[in -> pass]) / {pass};
            Farm = par(i : 1..6) Worker;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"Farm", "Line(6)", "tau.Line(1) ||| Line(3)"})
    void outputIsTheSameForAnyNumberOfThreads(String process, @TempDir Path folder) throws IOException {
        Model one = load(process, 1);
        Model three = load(process, 3);
        var size = one.export("P", GraphKind.RTS, false, folder.resolve("one.aut"));
        three.export("P", GraphKind.RTS, false, folder.resolve("three.aut"));

        assertTrue(size.states() > 3_000, size::toString);
        assertEquals(-1, Files.mismatch(folder.resolve("one.aut"), folder.resolve("three.aut")));
        assertEquals(one.analyze("P", REQUESTS, REQUESTS), three.analyze("P", REQUESTS, REQUESTS));
    }

    private static Model load(String process, int threads) {
        return Texts.model(PARTS + "P = " + process, Limits.DEFAULT.with(Limit.THREADS, threads));
    }
}
