package org.fase.dsl.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.fase.dsl.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PafasFormatterTest {
    private static void assertFormats(String text, String expected) {
        assertEquals(expected, PafasFormatter.format(text));
        assertEquals(expected, PafasFormatter.format(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P ( i,j )=a ( i+1 ) . _ b . P(- i,j*2)+c ;  # P(i, j) = a(i + 1)._b.P(-i, j * 2) + c;
            P=( Q|| { a,S }Q|||Q )/{ a( * ,0 .. N-1 ) } # P = (Q ||{a, S} Q ||| Q) / {a(*, 0..N - 1)}
            P=Q [ a->b ,c->d ] [ e->f ];                # P = Q[a -> b, c -> d][e -> f];
            P=if(! (i<1)||i>2&&(i+1)%2==0)a.(b)else(c); # P = if (!(i < 1) || i > 2 && (i + 1) % 2 == 0) a.(b) else (c);
            P=rec  X .par {a} (i:0 .. 1)sum (j:1..2)X;  # P = rec X. par{a}(i : 0..1) sum(j : 1..2) X;
            P≡μ X.τ.X‖{a}Q[a→b];                        # P ≡ μX. τ.X ‖{a} Q[a → b];
            import"a.pafas" ;                           # import "a.pafas";
            P=a(1) < * > . b<2*3>                       # P = a(1)<*>.b<2 * 3>
            P=a < i+1 > . _ { b } |>c<2>+{d}▷Q          # P = a<i + 1>._{b} |> c<2> + {d} ▷ Q
            P=Q||{a}|>Q||{a}{b}|>Q                      # P = Q || {a} |> Q ||{a} {b} |> Q
            P=par(i:0..1,j:0..i)sharing{a(i)}Q[a(d:0..1)->b] # P = par(i : 0..1, j : 0..i) sharing {a(i)} Q[a(d : 0..1) -> b]
            const f (i)=i<0?L [ i ]:max (i,1);          # const f(i) = i < 0 ? L[i] : max(i, 1);
            const L=[ 1,2 ];                            # const L = [1, 2];
            assert  not(P)answers{a}with b( * )within(2); # assert not (P) answers {a} with b(*) within (2);
            """)
    void spacesTokens(String text, String expected) {
        assertFormats(text, expected + "\n");
    }

    @Test
    void theCaseStudyAndTheFixtureAreFormatted() {
        assertFormats(Models.read(Models.CASE_STUDY), Models.read(Models.CASE_STUDY));
        assertFormats(Models.read(Models.FIXTURE), Models.read(Models.FIXTURE));
        assertFormats(Models.read(Models.ALL_FORMS), Models.read(Models.ALL_FORMS));
        Models.assertClean(Models.read(Models.ALL_FORMS));
    }

    @Test
    void breaksALongAssertionBeforeWhatItClaims() {
        var process = "P" + "p".repeat(80);
        assertFormats("assert " + process + " answers a with b;", "assert " + process + "\n       answers a with b;\n");
    }

    @Test
    void indentsContinuedLines() {
        assertFormats("""
                  const N=1;Queue(i) = a
                + b.(c
                + d);



                Long =
                a
                + (
                b
                )
                ;
                """, """
                const N = 1;
                Queue(i) = a
                         + b.(c
                              + d);

                Long =
                    a
                  + (
                      b
                  );
                """);
    }

    @Test
    void keepsEveryCommentInItsPlace() {
        assertFormats("""
                   // head
                /* block
                     kept */ P = a/* inline */+b    // lined up
                // inside
                + c // before the end
                ;/* after */Q=P;// tail
                """, """
                // head
                /* block
                     kept */ P = a /* inline */ + b    // lined up
                                 // inside
                               + c // before the end
                                 ; /* after */
                Q = P; // tail
                """);
    }

    @Test
    void breaksALongLineBeforeAnOutermostOperator() {
        var summand = "a".repeat(30) + ".(b + c)";
        assertFormats(
                "P = " + String.join("+", summand, summand, summand, summand),
                "P = %1$s + %1$s\n  + %1$s + %1$s\n".formatted(summand));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void keepsTheLineEnds(String end) {
        assertFormats("P=a;Q=b; // c\n\nR=c;".replace("\n", end), "P = a;\nQ = b; // c\n\nR = c;\n".replace("\n", end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "P=a.(b;", "P=a  Q=b", "P=a; /* open"})
    void leavesATextWithASyntaxErrorAlone(String text) {
        assertFormats(text, text);
    }

    @Test
    void laysOutTheBlocksOfAnAlgorithm() {
        assertFormats("""
                enum V{no,yes};count c(i)=a(i)-{b};
                algorithm A < 2 >{shared s [0..1]:V=no;channel c:( V )holds 1 within 2; // why

                process P(i:V){var x:bool;

                again :x:=any (bool);if(x){goto again;}else if(!x){ }else{
                // inside
                await all (j:V)(s[j]==no)
                ||x;
                // last

                }
                for(k:V){either{send c (k);}or{_a;
                tau<*>;}}
                while(x)
                {
                end:
                send
                c(no);}}} ;
                assert"n" :A always c(0)>0;
                """, """
                enum V {no, yes};
                count c(i) = a(i) - {b};
                algorithm A<2> {
                  shared s[0..1] : V = no;
                  channel c : (V) holds 1 within 2; // why

                  process P(i : V) {
                    var x : bool;

                    again: x := any(bool);
                    if (x) { goto again; } else if (!x) {} else {
                      // inside
                      await all(j : V) (s[j] == no)
                            || x;
                      // last
                    }
                    for (k : V) {
                      either { send c(k); } or {
                        _a;
                        tau<*>;
                      }
                    }
                    while (x)
                    {
                      end:
                      send
                          c(no);
                    }
                  }
                };
                assert "n": A always c(0) > 0;
                """);
    }

    @Test
    void opensUpABlockThatDoesNotFitItsLine() {
        var action = "a".repeat(50) + ";";
        assertFormats(
                "algorithm A { process P { %1$s loop { %1$s } } }".formatted(action),
                "algorithm A {\n  process P {\n    %1$s\n    loop { %1$s }\n  }\n}\n".formatted(action));
    }
}
