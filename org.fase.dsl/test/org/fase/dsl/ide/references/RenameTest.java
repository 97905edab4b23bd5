package org.fase.dsl.ide.references;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.load.ModelLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
    private static SymbolSearch search(Texts texts) {
        return SymbolSearch.at(Texts.MAIN, texts.caret(), texts.files(), texts::load)
                .orElseThrow();
    }

    private static Map<String, String> renamed(Texts texts, String name) {
        SymbolSearch search = search(texts);
        Rename rename = new Rename(search);
        assertEquals(Optional.empty(), rename.objection(name));
        return search.files().stream()
                .collect(Collectors.toMap(
                        file -> file.file().getFileName().toString(),
                        file -> Texts.apply(file.text(), rename.replacementsIn(file, name))));
    }

    @Test
    void renamesInEveryFileThatSeesTheDeclarationAndNoOther() {
        Texts texts = new Texts("import \"l\"; P = §Cell; // Cell")
                .with("l", "Cell = a.Cell;")
                .with("user", "import \"l\"; Q = b.Cell;")
                .with("stranger", "Cell = nil;");
        assertEquals(
                Map.of(
                        "main.pafas",
                        "import \"l\"; P = Box; // Cell",
                        "l",
                        "Box = a.Box;",
                        "user",
                        "import \"l\"; Q = b.Box;"),
                renamed(texts, "Box"));
    }

    @Test
    void followsAnActionThroughFilesThatShareIt() {
        Texts texts = new Texts("P = _§go.P / {go};")
                .with("far", "import \"l\"; F = L[go -> b];")
                .with("both", "import \"main.pafas\"; import \"l\";")
                .with("l", "L = go;");
        Map<String, String> renamed = renamed(texts, "run");
        assertEquals("P = _run.P / {run};", renamed.get("main.pafas"));
        assertEquals("import \"l\"; F = L[run -> b];", renamed.get("far"));
    }

    @Test
    void aParameterMayTakeTheNameOfOneInAnotherDefinition() {
        assertEquals(
                "P(j) = a(j); Q(j) = a(j);",
                renamed(new Texts("P(§i) = a(i); Q(j) = a(j);"), "j").get("main.pafas"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §P = a; Q = b;                   # Q     # The process Q has that name
            §P = a.rec X. b.P;               # X     # The recursion variable X has that name
            const §N = 1; P(i) = a(i + N);   # i     # The parameter i has that name
            const N = 1; P(§i) = a(i + N);   # N     # The constant N has that name
            P(§i) = sum(j : 0..1) a(i, j);   # j     # The parameter j has that name
            P(i) = sum(§j : 0..1) a(i, j);   # i     # The parameter i has that name
            P = §a.b;                        # b     # The action b has that name
            P = §a;                          # τ     # τ is built in
            P = §a;                          # if    # The name must be a lower-case letter
            §P = a;                          # p     # The name must be an upper-case letter
            const §f(i) = i; P = a(max(1, 2)); # max  # The function max has that name
            const §N = 1; assert a takes at most N; # n # n has a meaning of its own
            P = §a; assert a(1) deadlock free; # not # not has a meaning of its own
            §P = a;                          # Q R   # The name must be an upper-case letter
            """)
    void refusesANameThatWouldChangeTheMeaning(String text, String name, String objection) {
        String actual = new Rename(search(new Texts(text))).objection(name).orElseThrow();
        assertTrue(actual.startsWith(objection), actual);
    }

    @Test
    void refusesBuiltInActionsAndWarnsOfRisks() {
        assertTrue(new Rename(search(new Texts("P = §tau;"))).obstacle().isPresent());
        assertEquals(
                2,
                new Rename(search(new Texts("P = §in; Q = );"))).warnings("ask").size());
        assertEquals(List.of(), new Rename(search(new Texts("P = §a;"))).warnings("ask"));
    }

    @Test
    void findsUsesThatReachTheFileThroughALink(@TempDir Path folder) throws IOException {
        Path library = Files.writeString(folder.resolve("lib.pafas"), "Cell = a;");
        Files.createSymbolicLink(folder.resolve("link.pafas"), library);
        Path user = Files.writeString(folder.resolve("user.pafas"), "import \"link.pafas\"; P = Cell;");
        SymbolSearch search =
                SymbolSearch.at(library, 0, List.of(user), ModelLoader::load).orElseThrow();
        assertEquals(
                List.of(1L, 1L),
                search.files().stream()
                        .map(file -> file.occurrencesOf(search.symbol()).count())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        const §f(i) = i > 0 ? f(i - 1) : 0; P = f<f(1)>;     # g      # const g(i) = i > 0 ? g(i - 1) : 0; P = f<g(1)>;
        const L = [1]; assert a passes a within §L[0];       # Cost   # const Cost = [1]; assert a passes a within Cost[0];
        P = (a(1))[a(§d : 0..1) -> b(d)];                    # e      # P = (a(1))[a(e : 0..1) -> b(e)];
        P = {§a} |> b; assert P[a -> b] never a;             # assert # P = {assert} |> b; assert P[assert -> b] never assert;
        """)
    void renamesInFunctionsListsReadsAndAssertions(String text, String name, String expected) {
        assertEquals(expected, renamed(new Texts(text), name).get("main.pafas"));
    }

    @Test
    void aBuiltInNameStays() {
        assertEquals(
                Optional.of("max is built in and cannot be renamed."),
                new Rename(search(new Texts("P = a(m§ax(1, 2));"))).obstacle());
    }

    private static final String ALGORITHMS = """
            const N = 1; enum Vote {no, yes}; count done = go(*);
            algorithm A {
              shared flag : Vote = no; channel link : (Vote) holds N;
              process P(i : 0..N) { var mine : Vote; again: go(i); send link(flag); receive link(mine); goto again; }
              process Q { var other : bool; for (k : 0..N) { flag := yes; } }
            }
            algorithm B { shared far : bool; process R { go(0); } }
            assert A always all(j : Vote) (flag != j || done > 0);
            """;

    private static Texts atFirst(String name) {
        return new Texts(ALGORITHMS.replaceFirst("\\b" + name + "\\b", "§" + name));
    }

    @ParameterizedTest
    @CsvSource({
        "Vote, Ballot",
        "no, never",
        "done, loop",
        "go, run",
        "A, Lock",
        "flag, far",
        "link, far",
        "P, R",
        "i, k",
        "mine, other",
        "again, other",
        "j, mine"
    })
    void renamesEveryKindOfNameInAlgorithmsAndCounters(String name, String to) {
        assertEquals(
                ALGORITHMS.replaceAll("\\b" + name + "\\b", to),
                renamed(atFirst(name), to).get("main.pafas"));
    }

    @ParameterizedTest
    @CsvSource({
        "N, loop, loop is reserved", "go, send, send is reserved", "flag, await, await is reserved",
                "flag, true, true is built in",
        "flag, mine, The local variable", "mine, flag, The shared variable", "flag, j, The parameter",
                "j, flag, The shared variable",
        "flag, done, The counter", "done, far, The shared variable", "mine, yes, The value",
                "k, other, The local variable",
        "P, Q, The process", "A, lock, The name must be an upper-case"
    })
    void refusesReservedWordsAndCaptures(String name, String to, String objection) {
        String actual = new Rename(search(atFirst(name))).objection(to).orElseThrow();
        assertTrue(actual.startsWith(objection), actual);
    }

    @Test
    void followsASharedVariableIntoTheAssertionsOfAnImporter() {
        var texts = atFirst("far").with("user", "import \"main.pafas\"; assert B always !far;");
        assertEquals(
                "import \"main.pafas\"; assert B always !near;",
                renamed(texts, "near").get("user"));
    }
}
