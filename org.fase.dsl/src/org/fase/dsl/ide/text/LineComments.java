package org.fase.dsl.ide.text;

import java.util.ArrayList;
import java.util.List;

/** Turns lines into comments and back. */
public final class LineComments {
    private static final String MARK = "//";

    private LineComments() {}

    /** Uncomments the selected lines if all are comments, and otherwise comments them out. Blank lines stay. */
    public static List<Replacement> toggle(String text, Span selection) {
        List<Span> indents = indentsOf(text, selection);
        if (indents.stream().allMatch(indent -> text.startsWith(MARK, indent.end()))) {
            return indents.stream().map(indent -> removal(text, indent.end())).toList();
        }
        int column = indents.stream().mapToInt(Span::length).min().orElseThrow();
        return indents.stream()
                .map(indent -> Replacement.insert(indent.offset() + column, MARK + " "))
                .toList();
    }

    private static Replacement removal(String text, int mark) {
        return new Replacement(new Span(mark, MARK.length() + (text.startsWith(MARK + " ", mark) ? 1 : 0)), "");
    }

    private static List<Span> indentsOf(String text, Span selection) {
        List<Span> indents = new ArrayList<>();
        int start = Lines.startOf(text, selection.offset());
        do {
            String line = text.substring(start, Lines.endOf(text, start));
            if (!line.isBlank()) {
                indents.add(new Span(start, line.length() - line.stripLeading().length()));
            }
            start = Lines.startAfter(text, start);
        } while (start < selection.end());
        return indents;
    }
}
