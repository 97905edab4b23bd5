package org.fase.analysis.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;

/** Holds the reference itself against the paper. */
@AddLifecycleHook(Seeded.class)
class ReferenceProperties {
    @Provide
    Arbitrary<Specification> responseModels() {
        return Models.response();
    }

    @Property(tries = 15)
    void countingTheUsersChangesNothing(
            @ForAll("responseModels") Specification model, @ForAll @IntRange(min = 1, max = 3) int n) {
        var system = model.rts(Specification.test(Specification.process("Q"), Specification.users(n)));

        assertTrue(ResponseGraphs.pending(model.rts("Q")).isPresent());
        assertEquals(Performance.of(system), Performance.response(model.rts("Q"), n));
    }

    @Example
    void reproducesThePapersFiguresForFiveCells() throws IOException {
        var buffers = new Specification(Files.readString(Path.of("../examples/buffers.pafas")));
        var pipe = Bisimilarity.minimal(ResponseGraphs.of(buffers.rts("Pipe"), GraphKind.REDUCED));

        assertEquals(new GraphSize(114, 292), pipe.size());
        assertEquals(new Fraction(2, 1), Karp.asymptoticPerformance(pipe));
        assertEquals(Count.of(14), Performance.response(buffers.rts("Fifo"), 7));
        assertEquals(Count.of(18), Performance.response(pipe, 7));
        assertEquals(Count.of(28), Performance.response(buffers.rts("Buff"), 7));
    }
}
