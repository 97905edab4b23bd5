package org.fase.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.ide.index.IndexView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = a(§N); # N # constant N = 3
            P = a(Co§st[0]); # Cost # list Cost = [3, 1]
            P = a(§f(1)); # f # function f
            P = a(m§ax(1, 2)); # max # function max
            P = a§<*>.P; # < # a<*>.P
            P = a<§*>.P; # * # a<*>.P
            P = a§<(N > 1 ? 1 : 2) + 1>.P; # < # a<5>.P
            P = if (N§<2) a<1>; # N # constant N = 3
            P = {a} §|> b; # |> # {a} |> P
            P = par(i : 0..1) §sharing {a} a; # sharing # par(i : 0..N) sharing {...} P
            P = never; assert P §never never; # never # P never S
            P = never; assert P never §never; # never # action never
            P = in; assert P takes at most §n; # n # parameter n
            """)
    void explainsWhatIsUnderThePointer(String text, String word, String heading) {
        var texts = new Texts("const N = 3; const Cost = [N, 1]; const f(i) = i; " + text);
        var hovered = HoverText.at(IndexView.of(texts.index()), texts.main(), texts.caret())
                .orElseThrow();
        assertEquals(
                List.of(word, heading),
                List.of(hovered.span().in(texts.main()), hovered.text().heading()));
    }
}
