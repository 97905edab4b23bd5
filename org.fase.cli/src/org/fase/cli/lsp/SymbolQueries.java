package org.fase.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.references.SymbolSearch;

/** What a name means, where it is declared and where it is used. */
final class SymbolQueries {
    private SymbolQueries() {}

    static Optional<Hover> hover(FileIndex index, int caret, boolean markdown) {
        return HoverText.at(IndexView.of(index), index.text(), caret)
                .map(word -> new Hover(
                        markdown
                                ? new MarkupContent(MarkupKind.MARKDOWN, markdownOf(word.text()))
                                : new MarkupContent(
                                        MarkupKind.PLAINTEXT, word.text().toString()),
                        TextRanges.of(index).range(word.span())));
    }

    /** A comment is plain text, so what Markdown would take for emphasis or a tag is escaped, and its lines are kept. */
    private static String markdownOf(HoverText explanation) {
        String comment =
                explanation.comment().replaceAll("[\\\\`*_<\\[#]", "\\\\$0").replace("\n", "  \n");
        String source = explanation.source().isEmpty() ? "" : "```pafas\n" + explanation.source() + "\n```";
        return Stream.of("`" + explanation.heading() + "`", comment, source)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    /** The declaration of the name at the caret, or the file of the import there. */
    static List<Location> definition(WorkspaceSnapshot workspace, FileIndex index, int caret, CancelIndicator cancel) {
        Stream<Location> imported = index.imports().stream()
                .filter(link -> link.span().touches(caret))
                .flatMap(link -> link.target().stream())
                .map(file -> new Location(workspace.uriOf(file), new Range(new Position(0, 0), new Position(0, 0))));
        Stream<Location> declared = index.occurrenceAt(caret).stream()
                .map(Occurrence::symbol)
                .filter(Symbol::isDeclared)
                .map(symbol -> new Location(
                        workspace.uriOf(symbol.file()),
                        TextRanges.of(workspace.index(symbol.file(), cancel)).range(symbol.span())));
        return Stream.concat(imported, declared).toList();
    }

    static Optional<SymbolSearch> search(
            WorkspaceSnapshot workspace, FileIndex index, int caret, CancelIndicator cancel) {
        return SymbolSearch.at(index.file(), caret, workspace.models(cancel), file -> workspace.load(file, cancel));
    }

    static List<Location> references(WorkspaceSnapshot workspace, SymbolSearch search, boolean withDeclaration) {
        List<Location> locations = new ArrayList<>();
        for (SymbolSearch.SearchedFile file : search.files()) {
            TextRanges ranges = new TextRanges(file.file(), file.text());
            file.occurrencesOf(search.symbol())
                    .filter(name -> withDeclaration || !name.declares())
                    .forEach(name ->
                            locations.add(new Location(workspace.uriOf(file.file()), ranges.range(name.span()))));
        }
        return locations;
    }

    static List<DocumentHighlight> highlights(FileIndex index, int caret) {
        TextRanges ranges = TextRanges.of(index);
        return index.occurrenceAt(caret).stream()
                .flatMap(name -> index.occurrencesOf(name.symbol()))
                .map(name -> new DocumentHighlight(
                        ranges.range(name.span()),
                        name.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }
}
