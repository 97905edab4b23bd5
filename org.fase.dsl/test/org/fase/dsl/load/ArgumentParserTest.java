package org.fase.dsl.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.Shapes;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Positions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentParserTest {
    private static final LoadedModel MODEL = Models.assertClean("const N = 3; Pipe = send.Pipe; Queue(i) = b(i);");

    @Test
    void aProcessIsAnyExpressionOverTheModel() {
        var term = ArgumentParser.process(" (Queue(N) ||| rec X. a.X) / {b(*)} ", MODEL);
        assertEquals(List.of(), term.warnings());
        assertSame(
                MODEL.definitions().get("Queue"),
                Contents.of(term.syntax(), Call.class).get(0).getTarget());
    }

    @ParameterizedTest
    @ValueSource(strings = {"not Pipe deadlock free", "assert not Pipe /* really */  deadlock\nfree;"})
    void anAssertionNeedsNoFrame(String text) {
        var claim = ArgumentParser.claim(text, MODEL).syntax();
        assertEquals("Claim(negated Call(Pipe) DeadlockFree())", Shapes.of(claim));
        assertEquals("not Pipe deadlock free", Positions.oneLineText(claim));
    }

    @Test
    void warnsOfAMistypedAction() {
        assertEquals(
                List.of("argument:1:6: warning: The operand can never perform 'sned'. Did you mean 'send'?"),
                ArgumentParser.process("Pipe[sned -> in]", MODEL).warnings().stream()
                        .map(ModelProblem::toString)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Pype # There is no process 'Pype'. Did you mean 'Pipe'?
            pipe # There is no process 'pipe'. Did you mean 'Pipe'?
            N # There is no process 'N'. That is the name of a constant.
            Queue # 'Queue' takes 1 argument (i), but is given none.
            Queue(size) # In 'Queue(size)', column 7: There is no constant or parameter 'size'.
            Queue(N > 1) # In 'Queue(N > 1)', column 7: Expected a number, but 'N > 1' is a condition.
            Queue(2 # In 'Queue(2', column 7: Expected ')' to close the '(' at 1:6, but found the end of the text.
            Pipe Pipe # In 'Pipe Pipe', column 6: Expected nothing more, but found 'Pipe'.
            Pipe | Pipe # In 'Pipe | Pipe', column 6: Parallel composition is written P ||{a, b} Q (synchronised on a and b), P || Q (on everything) or P ||| Q (on nothing). A choice is written P + Q.
            rec X. X # In 'rec X. X', column 5: This recursion is unguarded: X -> X passes no prefix such as 'a.' or 'tau.'.
            `` # Expected a process, but found the end of the text.
            """)
    void saysWhatIsWrongInAProcess(String text, String message) {
        assertEquals(
                message,
                assertThrows(ArgumentException.class, () -> ArgumentParser.process(text, MODEL))
                        .located());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            assert Pype deadlock free # In 'assert Pype deadlock free', column 8: There is no process 'Pype'. Did you mean 'Pipe'?
            Pipe answers send # In 'Pipe answers send', column 14: Expected 'with' after 'send', but found the end of the text. The form is P answers S with R.
            Pipe deadlock free; Pipe # In 'Pipe deadlock free; Pipe', column 19: Expected nothing more, but found ';'.
            """)
    void saysWhatIsWrongInAnAssertion(String text, String message) {
        assertEquals(
                message,
                assertThrows(ArgumentException.class, () -> ArgumentParser.claim(text, MODEL))
                        .located());
    }
}
