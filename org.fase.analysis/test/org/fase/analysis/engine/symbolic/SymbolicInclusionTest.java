package org.fase.analysis.engine.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code implements} with the symbolic engine forced, and the cases that it leaves to the explicit one. */
class SymbolicInclusionTest {
    private static final String TEXT = """
            Cell = in.out.Cell;
            Line = par(i : 0..39) sharing {m(i), m(i + 1)} Cell[in -> m(i), out -> m(i + 1)];
            Chain = Line[m(0) -> in, m(40) -> out] / {m(*)};
            Queue(size, k) = if (k < size) in.Queue(size, k + 1) + if (k > 0) out.Queue(size, k - 1);
            Counter(k) = in.Counter(k + 1) + if (k > 0) out.Counter(k - 1);
            Divides(k) = a.Divides(1 / k);
            Broken = in.out.Broken + rare.rare.rare.Divides(0);
            Fails = a.(c + b.b.b.Divides(0));
            Any = a.Any + b.Any;
            Guess = a.Guess + b.Guess + a.Tail(20);
            Tail(k) = if (k > 0) (a.Tail(k - 1) + b.Tail(k - 1));
            """;

    private final Model model = Texts.model(TEXT).withEngine(EngineChoice.SYMBOLIC);

    @Test
    void aChainTooLargeToListIsAQueueOfItsLength() {
        var tooShort = symbolically("Chain implements Queue(39, 0)").witness().orElseThrow();

        assertTrue(symbolically("Chain implements Queue(40, 0)").holds());
        assertEquals(
                40,
                tooShort.steps().stream()
                        .filter(step -> step.label().equals(Label.IN))
                        .count());
        assertEquals(40 * 41 / 2, tooShort.steps().size());
    }

    @Test
    void theFewestVisibleActionsComeBeforeTheFewestSteps() {
        assertEquals("tau tau tau c", trace("tau.tau.tau.c + a.c implements Any"));
    }

    @Test
    void theWitnessTakesNoNeedlessTaus() {
        assertEquals("a c", trace("(rec X. tau.tau.X) ||| a.(tau.tau.c + c) implements Any"));
    }

    @Test
    void aSpecificationMayChooseLate() {
        assertTrue(symbolically("a.(b + c) implements a.b + tau.a.tau.c").holds());
    }

    @Test
    void anInfiniteProcessIsExpandedUpToTheViolation() {
        assertEquals(
                3001,
                symbolically("Counter(0) implements Queue(3000, 0)")
                        .witness()
                        .orElseThrow()
                        .steps()
                        .size());
    }

    @Test
    void aSpecificationThatIsInfiniteOrGrowsExponentiallyIsLeftToTheExplicitEngine() {
        assertTrue(instead(model, "Cell implements Counter(0)", "not small").holds());
        assertTrue(instead(model, "a.b implements Guess", "not small").holds());
    }

    @Test
    void anErrorSurfacesOnlyWhereTheExplicitEngineMeetsIt() {
        assertTrue(instead(model, "Cell implements Broken", "has an error").holds());
        assertFalse(model.verify(model.assertion("Fails implements Any")).holds());
        assertThrows(InputException.class, () -> model.verify(model.assertion("rare.rare.rare.a.a implements Broken")));
    }

    @Test
    void aDeclineOrALimitIsNoError() {
        var few = Texts.model(TEXT, Limits.DEFAULT.with(Limit.STATES, 100)).withEngine(EngineChoice.SYMBOLIC);

        assertTrue(instead(model, "par{a}(i : 1..30) (a ||| (b.a ||{b} nil)) implements Any", "too many combinations")
                .holds());
        assertFalse(instead(few, "Chain implements Queue(1, 0)", "limit").holds());
    }

    @Test
    void aSavedGraphIsLeftToTheExplicitEngine(@TempDir Path folder) {
        Path file = folder.resolve("cell.rts");
        Path text = folder.resolve("model.pafas");
        model.export("Cell", GraphKind.RTS, false, file);
        var context = RunContext.unwatched();
        var saved = SourceFiles.open(file, Map.of(), context).process("Cell");
        var written = SourceFiles.open(text, Map.of(text, TEXT), context).process("Cell");
        var engine = new SymbolicEngine(context);

        assertThrows(UnsupportedQuestionException.class, () -> engine.traceOutside(saved, written));
        assertThrows(UnsupportedQuestionException.class, () -> engine.traceOutside(written, saved));
    }

    private AssertionResult symbolically(String claim) {
        var result = model.verify(model.assertion(claim));
        assertEquals(EngineKind.SYMBOLIC, result.engine());
        return result;
    }

    private String trace(String claim) {
        return Texts.labels(symbolically(claim).witness().orElseThrow().steps());
    }

    private static AssertionResult instead(Model model, String claim, String reason) {
        var result = model.verify(model.assertion(claim));
        assertEquals(EngineKind.EXPLICIT, result.engine());
        assertTrue(result.substitution().orElseThrow().reason().contains(reason), result.substitution()::toString);
        return result;
    }
}
