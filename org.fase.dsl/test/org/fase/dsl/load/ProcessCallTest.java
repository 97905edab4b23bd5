package org.fase.dsl.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.fase.dsl.Models;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessCallTest {
    private static final LoadedModel MODEL = Models.assertClean("const N = 3; Pipe = a; Queue(i) = b(i);");

    @Test
    void argumentsMayUseConstants() {
        var call = ProcessCall.parse(" Queue(N + 1) ", MODEL);
        assertSame(MODEL.definitions().get("Queue"), call.definition());
        var evaluator = new Evaluator(MODEL.constants().values(), Map.of("N", 5L));
        assertEquals(6, evaluator.integer(call.arguments().get(0), Bindings.EMPTY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Pype         # There is no process 'Pype'. Did you mean 'Pipe'?
            pipe         # There is no process 'pipe'. Did you mean 'Pipe'?
            N            # There is no process 'N'. That is the name of a constant.
            Queue        # 'Queue' takes 1 argument (i), but is given none.
            Queue(size)  # There is no constant or parameter 'size'.
            Queue(N > 1) # Expected a number, but 'N > 1' is a condition.
            Queue(2      # 'Queue(2' is not a process name with optional arguments, such as Queue(2). Expected ')' to close the '(' at 1:6, but found the end of the text.
            Pipe + Pipe  # 'Pipe + Pipe' is not a process name with optional arguments, such as Queue(2). Expected nothing more, but found '+'.
            ``           # '' is not a process name with optional arguments, such as Queue(2). Expected the name of a process, but found the end of the text.
            """)
    void saysWhatIsWrong(String text, String message) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> ProcessCall.parse(text, MODEL))
                        .getMessage());
    }
}
