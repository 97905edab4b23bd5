package org.fase.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedSetUsesTest {
    private static final String LIBRARY = """
            Var = {read} |> (write.Var + swap.Var);
            set Access = {read, write, swap};
            set Faults = {crash, overflow};
            """;

    private static void assertWarning(String marked, String nearest, String message) {
        Models.assertWarning(
                marked, Codes.NEVER_PERFORMED, message, nearest == null ? new String[0] : new String[] {nearest});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            set S = {go, «sned»}; A = go.send; P = (A ||{S} A) / {S};   # send # Neither operand can ever perform 'sned'. Did you mean 'send'?
            set S = {«sned»}; P = (send) / {S}; Q = P ||| (send) / {S}; # send # The operand can never perform 'sned'. Did you mean 'send'?
            set S = {go, T}; set T = {«sned»}; P = (go.send) / {S};     # send # The operand can never perform 'sned'. Did you mean 'send'?
            set S = {go, «halt»}; P = (go)[S -> in];                    #      # The operand can never perform 'halt'.
            set S = {go, «put»(*)}; P = (go.put(1, 2)) / {S};           #      # The operand can never perform 'put(*)'. Elsewhere 'put' has 2 indices.
            set S = {go, «tokn»(*)}; P = par(i : 0..1) sharing {S} go.token(i); # token # The operand can never perform 'tokn(*)'. Did you mean 'token'?
            set S = {go, «crsh»}; assert go.crash never S;              # crash # The process can never perform 'crsh', so the assertion says nothing about it. Did you mean 'crash'?
            set S = {a, «b»}; assert (a.b.c) / {b} answers S with c;    #      # The process can never perform 'b', so the assertion says nothing about it.
            """)
    void aMemberThatNoUseNeedsIsMarkedOnceInTheSet(String marked, String nearest, String message) {
        assertWarning(marked, nearest, "The set 'S' is used in line 1. " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            set S = {a, b}; P = a.b ||{S} a.«bb»;                       # b    # 'bb'   # The right operand can never perform 'b', so the other would wait for ever. Did you mean 'b'?
            set S = {a, send}; M = a.send; P = M ||{S} M; Q = a.«sned» ||{S} M; # send # 'sned' # The left operand can never perform 'send', so the other would wait for ever. Did you mean 'send'?
            set S = {a, get(*)}; P = a.get(1) ||{S} {«gte»(1)} |> a;    # get  # 'gte(1)' # The right operand can never perform 'get(*)', so the other would wait for ever. Did you mean 'get'?
            set S = {a, put(*)}; P = a.put(1) ||{S} a.«put»;            #      # 'put'  # The right operand can never perform 'put(*)', so the other would wait for ever. In the set 'put' has 1 index.
            set S = {a, crash}; assert a.crash never S; assert a.«crsh» never S; # crash # 'crsh' # The process can never perform 'crash', so the assertion says nothing about it. Did you mean 'crash'?
            """)
    void aSlipInAProcessIsMarkedThere(String marked, String nearest, String slip, String message) {
        assertWarning(marked, nearest, slip + " is not in the set 'S', which is used in line 1. " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set S = {a, b}; P = (a.b ||{«S»} a.c) / {S};",
                "set S = {a, b}; P = a.b ||{S} a.b ||{«S»} a;",
                "set S = {a, b}; set T = {a, b}; P = a.b ||{T} a.b; Q = a.b ||{«S»} a;"
            })
    void aBlockedMemberIsMarkedAtTheUse(String marked) {
        assertWarning(
                marked,
                null,
                "The right operand can never perform 'b' of the set 'S', so the other would wait for ever.");
    }

    @Test
    void aSetWithoutANamePointsToTheSlipToo() {
        assertWarning(
                "P = a.b ||{a, «b»}\na.bb;",
                null,
                "The right operand can never perform 'b', so the other would wait for ever. Is 'bb' in line 2 a slip"
                        + " for it?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set S = {get, put}; M = get.M + put.M; P = (get.out ||{S} M) / {S}; Q = get.put ||{S} M;",
                "set S = {a, b}; M = a.M + b.M; P = (a.c ||{S} M) ||| (a.b ||{S} M);",
                "set S = {go, req1}; P = (go.req1) / {S}; Q = (go.req2) / {S};",
                "set S = {a, b}; set T = {S, c}; P = (a) / {S}; Q = (b.c) / {T};",
                "set S = {a, b}; P = a.b ||{S} nil;",
                "set Bad = {crash, leak}; assert crash never Bad; assert leak never Bad;",
                "set Unused = {a, b};"
            })
    void aSetMayServeSeveralProcesses(String text) {
        Models.assertClean(text);
    }

    @Test
    void anErrorMayHideTheUseThatNeedsAMember() {
        var model = Models.load("set S = {a, b}; P = (a) / {S}; Q = (b.) / {S};");
        assertEquals(Codes.SYNTAX, Models.onlyProblem(model).code());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = (read.write ||{Access} Var) / {Access}; # #
            assert crash never Faults;                  # #
            P = read.wirte ||{Access} Var;      # wirte  # 'wirte' is not in the set 'Access', which is used in line 1. The left operand can never perform 'write', so the other would wait for ever. Did you mean 'write'?
            assert crash.overflw never Faults;  # Faults # The process can never perform 'overflow' of the set 'Faults' (in line 3 of lib.pafas), so the assertion says nothing about it. Did you mean 'overflw'?
            P = crash.overflow ||{Faults} crash; # Faults # The right operand can never perform 'overflow' of the set 'Faults' (in line 3 of lib.pafas), so the other would wait for ever.
            """)
    void anImportedSetIsMarkedInTheFileThatUsesIt(String text, String marked, String message) {
        var texts = new Texts("import \"lib.pafas\"; " + text).with("lib.pafas", LIBRARY);
        var expected = marked == null ? List.of() : List.of(marked + ": " + message);
        assertEquals(
                expected,
                texts.index().problems().stream()
                        .map(problem -> problem.span().in(texts.main()) + ": " + problem.message())
                        .toList());
        assertEquals(expected.size(), texts.load(Texts.MAIN).problems().size());
    }
}
