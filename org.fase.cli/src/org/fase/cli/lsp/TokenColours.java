package org.fase.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.HighlightStyle;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;

/** The Eclipse editor's highlighting as semantic tokens, so that an editor needs no grammar of PAFAS. */
final class TokenColours {
    private final FileIndex index;
    private final TextRanges ranges;
    private final List<Integer> data = new ArrayList<>();
    private Position last = new Position(0, 0);

    private TokenColours(FileIndex index) {
        this.index = index;
        ranges = TextRanges.of(index);
    }

    /** A token's type is the ordinal of its style. */
    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(HighlightStyle.values()).map(TokenColours::type).toList(), List.of());
    }

    static SemanticTokens of(FileIndex index) {
        TokenColours colours = new TokenColours(index);
        IndexView view = IndexView.of(index);
        HighlightStyle.assign(index.text(), word -> view.kindOf(word.text(), word.offset()), colours::add);
        return new SemanticTokens(colours.data);
    }

    /** A token may not span lines, and its position is given relative to the one before. */
    private void add(Span span, HighlightStyle style) {
        String word = span.in(index.text());
        for (int start = 0; start < word.length(); start = Lines.startAfter(word, start)) {
            int length = Lines.endOf(word, start) - start;
            if (length > 0) {
                Position at = ranges.position(span.offset() + start);
                int lines = at.getLine() - last.getLine();
                int columns = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
                data.addAll(List.of(lines, columns, length, style.ordinal(), 0));
                last = at;
            }
        }
    }

    private static String type(HighlightStyle style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case COMMENT -> SemanticTokenTypes.Comment;
            case LITERAL -> SemanticTokenTypes.Number;
            case PROCESS -> SemanticTokenTypes.Class;
            case ACTION -> SemanticTokenTypes.Function;
            case URGENT_ACTION -> SemanticTokenTypes.Macro;
            case CONSTANT -> SemanticTokenTypes.EnumMember;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case SET -> SemanticTokenTypes.Enum;
            case SHARED -> SemanticTokenTypes.Property;
            case LABEL -> SemanticTokenTypes.Decorator;
        };
    }
}
