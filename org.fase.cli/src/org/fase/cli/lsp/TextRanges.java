package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.fase.analysis.result.SourceRange;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.source.SourceText;

/** Turns offsets in one text into the protocol's lines and columns, and back. Both count UTF-16 units, as Java does. */
final class TextRanges {
    private final SourceText source;

    TextRanges(Path file, String text) {
        source = new SourceText(file, text);
    }

    static TextRanges of(FileIndex index) {
        return new TextRanges(index.file(), index.text());
    }

    /** A position beyond its line means the end of the line, and one beyond the text its end. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) {
            start = Lines.startAfter(text, start);
        }
        return start + Math.max(0, Math.min(position.getCharacter(), Lines.endOf(text, start) - start));
    }

    Position position(int offset) {
        org.fase.dsl.source.Position found =
                source.position(Math.min(offset, source.text().length()), 0);
        return new Position(found.line() - 1, found.column() - 1);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    Range range(SourceRange place) {
        return new Range(position(place.offset()), position(place.offset() + place.length()));
    }

    List<TextEdit> edits(List<Replacement> replacements) {
        return replacements.stream()
                .map(replacement -> new TextEdit(range(replacement.span()), replacement.text()))
                .toList();
    }

    static boolean shareALine(Range one, Range other) {
        return one.getStart().getLine() <= other.getEnd().getLine()
                && other.getStart().getLine() <= one.getEnd().getLine();
    }
}
