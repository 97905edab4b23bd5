package org.fase.dsl.ui.references;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.Editors;

/**
 * A row of the References view.
 *
 * @param excerpt the text around the name
 * @param name where the name is in the excerpt
 */
record Reference(Path file, int line, Span span, boolean declares, String excerpt, Span name) {
    private static final int CONTEXT = 60;

    static List<Reference> of(SymbolSearch search) {
        List<Reference> references = new ArrayList<>();
        for (SymbolSearch.SearchedFile file : search.files()) {
            int line = 1;
            int counted = 0;
            for (Occurrence each : file.occurrencesOf(search.symbol()).toList()) {
                line += Lines.breaksBetween(file.text(), counted, each.span().offset());
                counted = each.span().offset();
                references.add(of(file, line, each));
            }
        }
        return references;
    }

    private static Reference of(SymbolSearch.SearchedFile file, int line, Occurrence occurrence) {
        String text = file.text();
        Span span = occurrence.span();
        String left = text.substring(Math.max(0, span.offset() - CONTEXT), span.offset());
        String right = text.substring(span.end(), Math.min(text.length(), span.end() + CONTEXT));
        left = left.substring(Lines.startOf(left, left.length())).stripLeading();
        right = right.substring(0, Lines.endOf(right, 0));
        Span name = new Span(left.length(), span.length());
        return new Reference(file.file(), line, span, occurrence.declares(), left + span.in(text) + right, name);
    }

    /** Selects the name; if edits have moved it, the nearest place that reads the same. */
    void reveal() {
        Editors.open(file).ifPresent(editor -> {
            String text = editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .get();
            int expected = span.offset() - name.offset();
            int start = IntStream.of(text.indexOf(excerpt, expected), text.lastIndexOf(excerpt, expected))
                    .filter(found -> found >= 0)
                    .boxed()
                    .min(Comparator.comparingInt(found -> Math.abs(found - expected)))
                    .orElse(expected);
            editor.selectAndReveal(start + name.offset(), name.length());
        });
    }
}
