package org.fase.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.ide.index.SymbolKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmProposalsTest {
    private static final String BEFORE = """
            const N = 2; enum Vote {no, yes}; count done(i) = go(i);
            algorithm Other { shared far : bool; process Q { var near : bool; there: go(0); } }
            algorithm A {
              shared flag[0..N] : bool;
              channel link[0..N] : (Vote, 0..N) holds 1;
            """;
    private static final String LATER = "shared late : 0..1; }\nassert A deadlock free;";

    private static Texts inProcess(String body) {
        return new Texts(BEFORE + "process P(i : 0..N) { var x : 0..N; " + body.replace('↵', '\n') + " } " + LATER);
    }

    private static List<Proposal> proposals(Texts texts) {
        return Proposals.at(new Cursor(texts.main(), texts.caret()), texts.index());
    }

    private static String names(Texts texts) {
        return proposals(texts).stream()
                .filter(each ->
                        each.kind().filter(kind -> kind != SymbolKind.FUNCTION).isPresent())
                .map(each -> each.label().replace(" ", ""))
                .collect(Collectors.joining(" "));
    }

    private static String forms(Texts texts) {
        return proposals(texts).stream()
                .filter(each -> each.kind().isEmpty())
                .map(Proposal::name)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §                                  # x flag[i] late go(i) in omega out tau
            x := §                             # i x flag[i] late N no yes
            x := 1; fl§                        # flag[i]
            x := := ); if ( { } await fl§      # flag[i]
            x := 1↵x := l§                     # late
            loop { for (k : 0..N) { await §    # k i x flag[i] late N no yes
            for (k : 0..N) { } await k§        # ''
            for (k : §                         # i x flag[i] late N Vote no yes
            await all(j : 0..N) (flag[j§       # ''
            await all(j : 0..N) (flag[§        # j i x flag[i] late N no yes
            await all(j : 0..N) (flag[j]) && § # i x flag[i] late N no yes
            var y : §                          # i N Vote no yes
            var i2 : bool; for (x : 0..1) { go(§ # x i i2 flag[i] late N no yes
            go(i)<§                            # i x N no yes
            send §                             # link[i](value1,value2)
            receive link[0](§                  # x
            up: loop { goto §↵down: go(1); if (x > 0) { hidden: go(0); } } # down up
            up: l§                             # late
            atomic { §                         # x flag[i] late
            """)
    void offersTheNamesInScopeInAHalfTypedProcess(String body, String expected) {
        assertEquals(expected, names(inProcess(body)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §                          # var await if while loop for atomic either select send receive goto
            go(0); v§                  # ''
            loop { b§                  # break
            atomic { §                 # await if for
            if (x > 0) { } e§          # else either
            if (x > 0) { } else if (x > 1) { } el§ # else
            if (x > 0) { } else { } el§ # ''
            either { } §               # or
            select { } or { } o§       # or
            x := a§                    # all any
            await §                    # true false all some
            var y : b§                 # bool
            go(0)§                     # <
            """)
    void offersTheStatementsThatFit(String body, String expected) {
        assertEquals(expected, forms(inProcess(body)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §                                    # shared channel process
            process P { go(0); } s§              # shared
            channel c : () §                     # holds
            channel c : () holds 1 §             # within
            } e§                                 # enum
            }; a§                                # assert algorithm
            } assert "name": A deadlock free §   # unless
            } assert A performs go(*) at most 1 t§ # times
            } assert A performs go(*) at most 1 times § # while
            } assert A leaves done(0) > 0 §      # within
            } P = sum(i : b§                     # ''
            """)
    void offersTheDeclarationsAndClaimsThatFit(String text, String expected) {
        assertEquals(expected, forms(new Texts(BEFORE + text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            shared a[k : Vote] : 0..N = §        # k N no yes
            } assert §                           # Other A go(i) in omega out tau
            } assert "x": not A always §         # flag[i] done(i) N no yes
            } assert (Other) deadlock free unless § # far done(i) N no yes
            } assert A ||| Other leaves §        # done(i) N no yes
            } assert A leaves flag[0] within §   # N no yes
            } assert A performs go(*) at most §  # N no yes
            } assert A always some(j : 0..N) (§  # j flag[i] done(i) N no yes
            } count c(k) = go(§                  # k N no yes
            } count c = §                        # go(i) in omega out
            } P(k) = go(§                        # k N no yes
            """)
    void offersCountersAndSharedVariablesOnlyInConditions(String text, String expected) {
        assertEquals(expected, names(new Texts(BEFORE + text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            process P { send link[0](no, §       # Vote;0..N
            process P { receive link[§           # 0..N
            process P { flag[§                   # 0..N
            process P { x := max(§               # a;b
            process done(§                       # ''
            } assert A always done(§             # i
            } assert A always flag[§             # 0..2
            """)
    void hintsAtFieldsIndicesAndParameters(String text, String expected) {
        var texts = new Texts(BEFORE.replace("const N", "const max(a, b) = a; const N") + text);
        assertEquals(
                expected,
                ParameterHint.at(new Cursor(texts.main(), texts.caret()), texts.index())
                        .map(hint -> String.join(";", hint.parameters()))
                        .orElse(""));
    }
}
