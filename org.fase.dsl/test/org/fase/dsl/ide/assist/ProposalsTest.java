package org.fase.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.fase.dsl.ide.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProposalsTest {
    private static final String LIBRARY =
            "const N = 2; set S = {go}; Cell = go.move(1).Cell; Queue(k) = if (k > 0) go;\n";
    private static final List<String> BUILT_IN = List.of("min(a, b)", "max(a, b)", "abs(a)");

    private static List<Proposal> proposals(Texts texts) {
        return Proposals.at(new Cursor(texts.main(), texts.caret()), texts.index());
    }

    private static List<String> names(String text) {
        return proposals(new Texts(LIBRARY + text)).stream()
                .filter(each -> each.kind().isPresent())
                .map(Proposal::label)
                .filter(label -> !BUILT_IN.contains(label))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = §                            # Cell Queue(k) P go in move(i) omega out tau
            P = _in.§                        # Cell Queue(k) P go in move(i) omega out tau
            P = go.§ + go;                   # Cell Queue(k) P go in move(i) omega out tau
            P = _§                           # go in move(i) omega out tau
            P = go.Q§                        # Queue(k)
            P = go.q§                        # Queue(k)
            P = Cell ||{§                    # S go in move(i) omega out
            P = Cell / {go, §};              # S go in move(i) omega out
            P = Cell[§                       # S go in move(i) omega out
            P = Cell[go → §                  # go in move(i) omega out tau
            P(x, y) = Queue(§                # x y N
            P(x) = if (x < §) go;            # x N
            P(x) = move(x + §                # x N
            const M = §                      # N M
            P = sum(i : 0..§                 # N
            P = sum(i : 0..N) move(§         # i N
            P = sum(i : 0..N) go + move(§    # N
            P = par{go}(i : 0..N) (go + move(§ # i N
            P = μX. τ.§                      # X Cell Queue(k) P go in move(i) omega out tau
            P = (rec X. go.X) + C§           # Cell
            Größe(ä) = Queue(§               # ä N
            A(z) = go B(w) = Queue(§         # w N
            P = if (N > 0) go else C§        # Cell
            P = /* ; */ go.C§                # Cell
            P = {go} |> C§                   # Cell
            P = Cell || {go} |> C§           # Cell
            P = {§                           # S go in move(i) omega out
            V = {peek(1)} |> nil; P = pe§    # peek(i)
            P = sum(i : 0..N) go<i + §       # i N
            P = sum(i : 0..N) go<i> + move(§ # N
            P = sum(i : 0..N, j : §          # i N
            P = par(i : 0..N, j : 0..i) sharing {move(§ # j i N
            P = Cell[move(d : 0..N) -> go(§  # d N
            P = Cell[move(d : 0..N) -> go, in -> go(§ # N
            const L = [1]; const f(x) = x > 0 ? x : § # x N L f(x)
            P(x) = move(x > 0 ? N : 1).move(§ # x N
            assert C§                        # Cell
            P = go assert not C§             # Cell
            assert Cell never §              # S go in move(i) omega out
            assert Cell answers go with §    # S go in move(i) omega out
            assert Cell faster than Q§       # Queue(k)
            assert Cell takes at most 2 * §  # n N
            assert sum(i : 0..1) go passes Cell within § # N
            """)
    void offersTheNamesThatFit(String text, String expected) {
        assertEquals(List.of(expected.split(" ")), names(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P = go; // C§", "P = /* C§ */ go;", "P = Queue(1§", "P(§", "const §", "P = rec §"})
    void offersNothingWhereNoKnownNameCanStand(String text) {
        assertEquals(List.of(), proposals(new Texts(LIBRARY + text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §                     # const enum count set import assert algorithm process server queue observer
            P = go; s§            # set server
            P = §                 # nil if rec sum par {
            P = par(i : 0..N) s§  # sum sharing
            P = go §              # < || |||
            assert §              # nil not if rec sum par {
            assert Cell §         # deadlock never implements answers faster passes takes always leaves performs || ||| [ /
            assert Cell deadlock § # free
            assert Cell answers go w§ # with
            assert Cell passes Cell w§ # within
            P = if (N > 0) Cell § # else || ||| [ /
            """)
    void offersTheFormsThatFit(String text, String expected) {
        List<String> forms = proposals(new Texts(LIBRARY + text)).stream()
                .filter(each -> each.kind().isEmpty())
                .map(Proposal::name)
                .distinct()
                .toList();
        assertEquals(List.of(expected.split(" ")), forms);
    }

    @Test
    void offersImportedNamesAndSaysWhereTheyAreFrom() {
        Texts texts = new Texts("import \"lib.pafas\"; P = Ce§").with("lib.pafas", LIBRARY);
        assertEquals(
                List.of("process in lib.pafas"),
                proposals(texts).stream().map(Proposal::note).toList());
    }

    @Test
    void offersModelsAndFoldersInAnImport(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("lib/more"));
        Files.createFile(folder.resolve("lib/cells.pafas"));
        Files.createFile(folder.resolve("lib/notes.txt"));
        List<Proposal> paths = ImportPaths.continuing("\"lib/", folder.resolve("main.pafas"));
        assertEquals(
                List.of("\"lib/cells.pafas", "\"lib/more/"),
                paths.stream().map(Proposal::pattern).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"go.", "go + ", "Cell ||| ", "if (N > 0) go else "})
    void completesAtTheEndOfALongChain(String link) {
        assertEquals(List.of("Cell"), names("P = " + link.repeat(10_000) + "Ce§"));
    }

    @Test
    void hintsAtTheParametersOfTheOpenCall() {
        Texts texts = new Texts("Q(x, y) = go; P = Q((1 + 2) * (3§");
        ParameterHint hint = ParameterHint.at(new Cursor(texts.main(), texts.caret()), texts.index())
                .orElseThrow();
        assertEquals(new ParameterHint(List.of("x", "y"), texts.main().indexOf("(1")), hint);
        assertEquals(OptionalInt.of(1), ParameterHint.argumentAfter("(1 + 2), (3"));
        assertEquals(OptionalInt.empty(), ParameterHint.argumentAfter("1, 2)"));
    }

    @Test
    void offersTheBuiltInFunctionsUnlessTheirNamesAreTaken() {
        assertEquals(
                List.of("max", "min(a, b)"),
                proposals(new Texts("const max = 1; P = a(m§")).stream()
                        .map(Proposal::label)
                        .toList());
    }

    @Test
    void offersNoRelabellingInAnExpression() {
        assertEquals(List.of(), proposals(new Texts(LIBRARY + "P = if (N §")));
    }

    @Test
    void hintsAtTheParametersOfAFunction() {
        Texts texts = new Texts("const f(x, y) = x + y; P = a(f(1, §");
        assertEquals(
                List.of("x", "y"),
                ParameterHint.at(new Cursor(texts.main(), texts.caret()), texts.index())
                        .orElseThrow()
                        .parameters());
    }
}
