package org.fase.dsl.ide.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexerTest {
    private static Declared declared(String text, String name) {
        return new Texts(text)
                .index()
                .ownDeclarations()
                .filter(each -> each.symbol().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void tellsNamesakesApart() {
        Texts texts = new Texts("const i = 1; P(i) = a(§i).sum(i : 0..i) b(i); Q = c(i);");
        FileIndex index = texts.index();
        Symbol parameter = index.occurrenceAt(texts.caret()).orElseThrow().symbol();
        assertEquals(SymbolKind.PARAMETER, parameter.kind());
        assertEquals(
                List.of(15, 22, 36),
                index.occurrencesOf(parameter).map(each -> each.span().offset()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            // One.↵// Two.↵P = a;          # One.↵Two.
            /** One.↵ * Two.↵ */↵P = a;     # One.↵Two.
            P = a; // Beside.               # Beside.
            // Far.↵↵P = a;                 # ''
            Q = a; // Of Q.↵P = a;          # ''
            // Of Q.↵Q = a; P = a;          # ''
            """)
    void findsTheCommentOfADeclaration(String text, String comment) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertEquals(
                    comment.replace("↵", "\n"),
                    declared(text.replace("↵", lineEnd), "P").comment());
        }
    }

    @Test
    void knowsAConstantsValueDespiteErrorsElsewhere() {
        assertEquals(
                OptionalLong.of(7),
                declared("const M = 2 * N + 1; const N = 3; P = a.;", "M").value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"const N = ;", "const N = M;", "const N = 1 / 0;", "const N = 1 < 2;", "const N = K;", ""})
    void givesNoValueToAConstantThatRestsOnAnError(String faulty) {
        assertEquals(
                OptionalLong.empty(),
                declared("const M = N + 1; " + faulty, "M").value());
    }

    @Test
    void foldsDeclarationsAndCommentsOfSeveralLines() {
        FileIndex index = new Texts("// a\n// b\nP = a\n  + b;\nQ = c;\n/* d\n*/").index();
        assertEquals(
                List.of("// a\n// b\n", "P = a\n  + b;\n", "/* d\n*/"),
                index.folds().stream().map(fold -> fold.in(index.text())).toList());
    }

    @Test
    void aViewFollowsEditsAndKnowsNothingOfEditedNames() {
        IndexView view =
                IndexView.of(new Texts("One = a.Two; Two = b.One;").index()).afterEdit(9, 1, 4);
        assertEquals(new Span(0, 3), view.occurrenceAt(1).orElseThrow().span());
        assertEquals(Optional.empty(), view.occurrenceAt(10));
        assertEquals(new Span(24, 3), view.occurrenceAt(25).orElseThrow().span());
        assertEquals("One", view.occurrenceAt(25).orElseThrow().symbol().name());
    }

    @Test
    void indexesEveryTruncationOfAModel() throws IOException {
        String model =
                "import \"x\"; R = rec X. _a.sum(j : 0..1) X;" + Files.readString(Path.of("../examples/buffers.pafas"));
        for (int end = 0; end < model.length(); end += 3) {
            Texts texts = new Texts(model.substring(0, end));
            FileIndex index = texts.index();
            index.occurrences()
                    .forEach(each ->
                            assertEquals(each.symbol().name(), each.span().in(texts.main())));
        }
    }

    @Test
    void listsAndFoldsTheFilesOwnAssertions() {
        var index = new Texts("import \"lib.pafas\";\nassert not P // why\n  deadlock free;\nassert P;")
                .with("lib.pafas", "P = a; assert P never a;")
                .index();
        assertEquals(
                List.of("not P deadlock free"),
                index.assertions().stream().map(AssertionEntry::text).toList());
        assertEquals(
                "assert not P // why\n  deadlock free;",
                index.assertions().get(0).span().in(index.text()));
        assertEquals(1, index.folds().size());
    }

    @Test
    void highlightsAStarAsALiteralOnlyWhereItIsABound() {
        var literals = new ArrayList<Integer>();
        HighlightStyle.assign("a<*>.b<N * N>", word -> Optional.empty(), (span, style) -> {
            if (style == HighlightStyle.LITERAL) {
                literals.add(span.offset());
            }
        });
        assertEquals(List.of(2), literals);
    }

    @Test
    void highlightsANewWordOnlyWhereItIsAKeyword() {
        var styles = new ArrayList<HighlightStyle>();
        HighlightStyle.assign(
                "assert never never never;", word -> Optional.empty(), (span, style) -> styles.add(style));
        assertEquals(
                List.of(HighlightStyle.KEYWORD, HighlightStyle.ACTION, HighlightStyle.KEYWORD, HighlightStyle.ACTION),
                styles);
    }

    @Test
    void listsWhatAnAlgorithmDeclaresAndNamesAssertions() {
        var index = new Texts("""
                enum V {no, yes};
                algorithm A { process P(i : V) { var x : V; up: a; } channel c : () holds 1; shared s[0..1 + 1] : bool; }
                assert "safe": A never b; assert A never c;""").index();
        assertEquals(
                List.of("V", "A"),
                index.ownDeclarations().map(Declared::signature).toList());
        assertEquals(
                List.of("V", "no = 0", "yes = 1", "A", "P(i)", "x : V", "up", "c : ()", "s[0..2] : bool"),
                index.ownDeclarations()
                        .flatMap(Declared::withMembers)
                        .map(each -> each.signature() + each.valueText())
                        .toList());
        assertEquals(
                List.of("safe", "A never c"),
                index.assertions().stream().map(AssertionEntry::label).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;", "x := ;"})
    void foldsTheBlocksOfAnAlgorithmEvenIfItIsBroken(String statement) {
        var text = "algorithm A {\nprocess P {\nif (true) {\n%s\n} else {\nloop { b; }\n}\n}\n}\n".formatted(statement);
        assertEquals(
                List.of(List.of(0, 9), List.of(1, 8), List.of(2, 4), List.of(4, 7)),
                new Texts(text)
                        .index().folds().stream()
                                .map(fold -> List.of(
                                        Lines.breaksBetween(text, 0, fold.offset()),
                                        Lines.breaksBetween(text, 0, fold.end())))
                                .toList());
    }
}
