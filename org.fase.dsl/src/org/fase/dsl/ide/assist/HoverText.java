package org.fase.dsl.ide.assist;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.StatementEntry;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

/**
 * What a hover or a proposal says about a name or a keyword.
 *
 * @param heading what it is, with a constant's value and the file of an imported declaration
 * @param comment the declaration's comment, or the meaning of what is built in; may be empty
 * @param source the declaration; may be empty
 * @param kinds what the names in the source stand for, as far as is known
 * @param inAlgorithm whether the source is a piece of an algorithm, which has keywords of its own
 */
public record HoverText(
        String heading, String comment, String source, Map<String, SymbolKind> kinds, boolean inAlgorithm) {
    /** A text, and the word that it explains. */
    public record Hovered(Span span, HoverText text) {}

    /** A form of the language, and what it means. */
    static HoverText form(String form, String meaning) {
        return new HoverText(form, meaning, "", Map.of(), false);
    }

    /** Explains the name, keyword or operator at an offset of the current text, and the steps of its statement. */
    public static Optional<Hovered> at(IndexView view, String text, int offset) {
        Optional<Occurrence> name = view.occurrenceAt(offset);
        // A caret also touches the name that ends at it, but the pointer is then over the next word.
        return name.filter(found -> found.span().end() > offset)
                .map(found -> of(found, view))
                .or(() -> Meanings.ofWordAt(text, offset))
                .or(() -> name.map(found -> of(found, view)))
                .map(word -> withSteps(word, view, text));
    }

    /** Each word of a statement tells its steps, but for the names that it only uses. */
    private static Hovered withSteps(Hovered word, IndexView view, String text) {
        Span span = word.span();
        boolean isName = view.occurrenceAt(span.offset())
                .filter(name -> name.span().equals(span))
                .isPresent();
        return view.statementAt(span.offset())
                .filter(statement -> !statement.steps().isEmpty())
                .filter(statement -> !isName || isFirstName(span, statement, text))
                .map(statement -> new Hovered(span, word.text().after(statement.steps())))
                .orElse(word);
    }

    private static boolean isFirstName(Span name, StatementEntry statement, String text) {
        String before = text.substring(statement.span().offset(), name.offset()).strip();
        return before.isEmpty() || before.equals("_");
    }

    private HoverText after(String sentence) {
        return new HoverText(heading, (sentence + "\n" + comment).strip(), source, kinds, inAlgorithm);
    }

    private static Hovered of(Occurrence name, IndexView view) {
        return new Hovered(name.span(), of(name.symbol(), view.index()));
    }

    public static HoverText of(Symbol symbol, FileIndex index) {
        String heading = symbol.kind().noun() + " " + symbol.name();
        return index.declarationOf(symbol)
                .map(declared -> of(declared, heading, index))
                .orElseGet(() -> form(heading, Meanings.of(symbol)));
    }

    private static HoverText of(Declared declared, String heading, FileIndex index) {
        Path file = declared.symbol().file();
        String origin = file.equals(index.file()) ? "" : ", from " + file.getFileName();
        Map<String, SymbolKind> kinds = new HashMap<>(index.likelyKinds());
        declared.withMembers()
                .forEach(member ->
                        kinds.put(member.symbol().name(), member.symbol().kind()));
        declared.parameters().forEach(name -> kinds.put(name, SymbolKind.PARAMETER));
        return new HoverText(
                heading + declared.valueText() + origin,
                declared.comment(),
                declared.source(),
                kinds,
                declared.symbol().kind().isInAlgorithm());
    }

    public List<Lexeme> sourceWords() {
        return inAlgorithm ? Lexemes.insideAlgorithm(source) : Lexemes.of(source);
    }

    @Override
    public String toString() {
        return Stream.of(heading, comment, source)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
