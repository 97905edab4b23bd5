package org.fase.dsl.ide.index;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

/** A text's comments, with neighbouring line comments joined into blocks. */
final class Comments {
    private static final Pattern MARKS = Pattern.compile("^\\s*(//+|/\\*+|\\*+(?!/))? ?");

    private final String text;
    private final NavigableMap<Integer, Span> aboveCode = new TreeMap<>();
    private final NavigableMap<Integer, Span> afterCode = new TreeMap<>();

    Comments(String text) {
        this.text = text;
        int codeEnd = -1;
        for (Lexeme word : Lexemes.of(text)) {
            Span span = Span.of(word);
            if (!word.isComment()) {
                codeEnd = span.end();
            } else if (codeEnd >= 0 && breaksInGap(codeEnd, span.offset()) == 0) {
                afterCode.put(span.offset(), span);
            } else {
                addAboveCode(span);
            }
        }
    }

    private void addAboveCode(Span comment) {
        Map.Entry<Integer, Span> last = aboveCode.lastEntry();
        boolean continues = last != null && adjoins(last.getValue().end(), comment.offset());
        int start = continues ? last.getKey() : comment.offset();
        aboveCode.put(start, Span.between(start, comment.end()));
    }

    Collection<Span> blocks() {
        return aboveCode.values();
    }

    /** The comment just above the declaration, or else the one that follows it on its last line. */
    String on(Span declaration) {
        Map.Entry<Integer, Span> above = aboveCode.lowerEntry(declaration.offset());
        if (above != null && adjoins(above.getValue().end(), declaration.offset())) {
            return withoutMarks(above.getValue());
        }
        Map.Entry<Integer, Span> beside = afterCode.ceilingEntry(declaration.end());
        return beside != null && breaksInGap(declaration.end(), beside.getKey()) == 0
                ? withoutMarks(beside.getValue())
                : "";
    }

    private boolean adjoins(int end, int start) {
        return breaksInGap(end, start) <= 1;
    }

    /** The line breaks between two places, or "very many" if anything but white space lies between them. */
    private int breaksInGap(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
                return Integer.MAX_VALUE;
            }
        }
        return Lines.breaksBetween(text, from, to);
    }

    private String withoutMarks(Span comment) {
        return comment.in(text)
                .replace("*/", "")
                .lines()
                .map(line -> MARKS.matcher(line).replaceFirst("").stripTrailing())
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
