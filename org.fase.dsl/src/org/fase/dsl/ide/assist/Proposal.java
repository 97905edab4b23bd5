package org.fase.dsl.ide.assist;

import java.util.Optional;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.SymbolKind;

/**
 * Something to write at the caret.
 *
 * @param name the word that the typed text must begin
 * @param label what the list shows
 * @param note what the list shows beside it; may be empty
 * @param pattern the text to write, in which {@code ${x}} is a place to fill in
 * @param kind what the name stands for; none for a keyword, a template or a path
 */
public record Proposal(
        String name,
        String label,
        String note,
        String pattern,
        Optional<SymbolKind> kind,
        Optional<Declared> declared) {
    static Proposal text(String name, String label, String note, String pattern) {
        return new Proposal(name, label, note, pattern, Optional.empty(), Optional.empty());
    }

    /** Whether the proposal continues the typed text, and would add something to it. */
    public boolean completes(String typed) {
        return name.regionMatches(true, 0, typed, 0, typed.length()) && !pattern.equals(typed);
    }

    /** The pattern for an editor that does not indent the lines of a template itself. */
    public String patternWith(String lineEnd, String indentation) {
        return pattern.replace("\n", lineEnd + indentation);
    }

    /** A template's text, with its places as they first read and "…" where the caret ends. */
    public String preview() {
        return preview(pattern);
    }

    static String preview(String pattern) {
        return pattern.replace("${cursor}", "…").replaceAll("\\$\\{(\\w+)}", "$1");
    }
}
