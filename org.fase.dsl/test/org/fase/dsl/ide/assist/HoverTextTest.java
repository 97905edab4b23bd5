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
            enum V {no, yes}; P = a(§yes); # yes # value yes = 1
            §count c = a; # count # count c = A - B;
            count c = a; assert a always §c < 2; # c # counter c
            assert a leaves true §within 2; # within # P leaves C within D
            assert a performs a §at most 2 times; # at # P performs S at most K times
            assert a performs a at most 2 times §while true; # while # P performs S at most K times while C
            algorithm A§<2> { } # < # algorithm A<L> {...}
            algorithm A { shared §a[0..N - 1] : bool; } # a # shared variable a[0..2] : bool
            algorithm A { channel §c[1..N] : (bool, 0..N) holds 1; } # c # channel c[1..3] : (bool, 0..3)
            algorithm A { channel c : () holds 1 §within 2; } # within # channel c : (T) holds K within D;
            algorithm A { process P(i : 0..N) { var x : 0..i; a; a(§x); } } # x # local variable x : 0..i
            algorithm A { process P(i : 0..N) { a; a(§i); } } # i # parameter i : 0..3
            algorithm A { process P { a; b; §while (true) { a; } } } # while # while (c) {...}
            algorithm A { process P { a; await §some(j : 0..1) (j > 0); } } # some # some(j : a..b) (c)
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
