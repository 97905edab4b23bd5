package org.fase.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fase.dsl.ide.Texts;
import org.fase.dsl.ide.index.IndexView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementStepsTest {
    private static String hover(String statement) {
        var texts = new Texts("""
                const N = 3; const L = 2; const D = 7;
                algorithm A<L> {
                  shared x : 0..N; shared b : bool; shared level[0..N - 1] : 0..N;
                  channel c[0..N] : (0..N) holds 1 within D;
                  process P(i : 0..N - 1) { var y : 0..N; %s }
                }""".formatted(statement));
        return HoverText.at(IndexView.of(texts.index()), texts.main(), texts.caret())
                .orElseThrow()
                .text()
                .comment();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            §go(i);                    # 1 step: the action within L = 2.
            §go(x)<5>;                 # 2 steps: 1 read within L = 2, then the action within 5 time units.
            §go<i + 1>;                # 1 step: the action within i + 1.
            _§go;                      # 1 step: the action, which is urgent and lets no time pass.
            go§<*>;                    # 1 step: the action, which has no bound and may never happen.
            §y := y + 1;               # no step of its own, as it reads no shared variable.
            y §:= x;                   # 1 step: 1 read within L = 2.
            §x := x + 1;               # 2 steps: 1 read within L = 2, then a write within L = 2.
            y := §any(0..N);           # 1 step: the choice, which is invisible and urgent.
            §either { go; } or { go; } # 1 step: the choice, which is invisible and urgent.
            §select { go; } or { go; } # no step of its own.
            §atomic { x := x + 1; }    # 1 step: the whole block within L = 2.
            atomic { §x := x + 1; }    # no step of its own: it is part of the one step of its atomic block.
            §send c[x](x);             # 3 steps: 2 reads, each within L = 2, then sending within L = 2 if the channel has room.
            §receive c[0](y);          # 1 step: receiving, which is due once the receiver's bound (L = 2) and the message's (D = 7) have both run out.
            §await b && x > 0;         # 1 to 2 steps for each round: 1 to 2 reads, each within L = 2.
            §while (b) { x := 0; }     # 1 step for each round, besides those of its body: 1 read within L = 2.
            §for (k : 0..x) { go; }    # 1 step to evaluate its range: 1 read within L = 2.
            loop { go; §break; }       # no step of its own.
            """)
    void saysWhatEachKindOfStatementTakes(String statement, String expected) {
        assertEquals(
                "This statement takes " + expected,
                hover(statement).lines().findFirst().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §level[level[x]] := x + x;                        # 5 steps
            §y := b ? x + x : 0;                              # 1 to 3 steps
            §y := b ? x : level[0];                           # 2 steps
            §y := N > 2 ? x : 0;                              # 1 step
            §y := max(x, x);                                  # 2 steps
            §await y > 0 || b;                                # 0 to 1 steps
            §await !(b && b) && b;                            # 2 to 3 steps
            §await b == (x > 0);                              # 2 steps
            §await all(j : 0..N - 1) (level[j] == 0);         # 1 to 3 steps
            §await all(j : 0..N - 1) (j == i || level[j] < 1) || x != i; # 2 to 3 steps
            §await some(j : 0..i - 1) (level[j] > 0) || b;    # 1 to 3 steps
            §await all(j : 0..1, k : 0..j) (level[k] > 0);    # 1 to 3 steps
            §await all(j : 0..x) (b);                         # 1 or more steps
            §await all(j : 1..1000000) (b);                   # 1 to 1000000 steps
            for (k : 1..2) { §await all(j : 1..k) (b); }      # 1 to 2 steps
            if (b) { go; } §else if (x > x) { go; }           # 1 to 3 steps
            """)
    void countsTheReadsThatEvaluationReaches(String statement, String count) {
        var text = hover(statement);
        assertTrue(text.matches("(?s)This statement takes " + count + "[: ].*"), text);
    }

    @Test
    void stopsTryingValuesInAHugeConditionAndGivesAWiderRange() {
        var text = hover("§await all(j : 0..999) (j == i || " + "b || ".repeat(999) + "b);");
        assertTrue(text.startsWith("This statement takes 0 to 1000000 steps"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"§await z > 0;", "§await x + b;", "§await x >;", "y := §x;"})
    void givesNoCountForAFaultyStatementOrANameThatIsOnlyUsed(String statement) {
        assertFalse(hover(statement).contains("takes"));
    }
}
