package org.fase.dsl.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.fase.dsl.parser.Lexeme;

/** How Enter and a closing brace indent their line while typing. */
public final class Indentation {
    private static final String LEVEL = "  ";

    private Indentation() {}

    /** A replacement for what was typed, and where the caret is afterwards. */
    public record Typed(Replacement replacement, int caret) {}

    public static String deeper(String indentation) {
        return indentation + (indentation.endsWith("\t") ? "\t" : LEVEL);
    }

    /** The new line keeps the indentation, and gets a level more after a '{'. A '}' that follows goes back. */
    public static Typed enter(String text, Span selection, String lineEnd) {
        String indentation = Lines.indentationOf(text, selection.offset());
        int next = selection.end();
        // Within the indentation, the rest of it belongs to the line that moves down.
        boolean inIndentation = Lines.startOf(text, selection.offset()) + indentation.length() == selection.offset();
        while (!inIndentation && next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        boolean opens = Lexemes.fromDeclarationAt(text, selection.offset(), selection.offset()).stream()
                .filter(word -> !word.isComment())
                .reduce((earlier, later) -> later)
                .filter(last -> last.is("{") && last.offset() >= Lines.startOf(text, selection.offset()))
                .isPresent();
        boolean closes = text.startsWith("}", next);
        String inner = opens ? deeper(indentation) : indentation;
        String line = lineEnd + (closes && !opens ? ofOpenBrace(text, next).orElse(inner) : inner);
        return new Typed(
                new Replacement(
                        Span.between(selection.offset(), next), opens && closes ? line + lineEnd + indentation : line),
                selection.offset() + line.length());
    }

    /** A '}' that is the first thing on its line gets the indentation of the line with its '{'. */
    public static Optional<Typed> closingBrace(String text, Span selection) {
        int start = Lines.startOf(text, selection.offset());
        return text.substring(start, selection.offset()).isBlank()
                ? ofOpenBrace(text, selection.offset())
                        .map(indentation -> new Typed(
                                new Replacement(Span.between(start, selection.end()), indentation + "}"),
                                start + indentation.length() + 1))
                : Optional.empty();
    }

    private static Optional<String> ofOpenBrace(String text, int offset) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme word : Lexemes.fromDeclarationAt(text, offset, offset)) {
            if (word.is("{")) {
                open.push(word);
            } else if (word.is("}")) {
                open.poll();
            }
        }
        return Optional.ofNullable(open.peek()).map(brace -> Lines.indentationOf(text, brace.offset()));
    }
}
