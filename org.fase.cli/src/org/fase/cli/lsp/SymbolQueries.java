package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.references.SymbolSearch;

/** What a name means, where it is declared and where it is used. */
final class SymbolQueries {
    private SymbolQueries() {}

    static Optional<Hover> hover(FileIndex index, int caret) {
        return HoverText.at(IndexView.of(index), index.text(), caret).map(word -> {
            HoverText explanation = word.text();
            String source = explanation.source().isEmpty() ? "" : "```pafas\n" + explanation.source() + "\n```";
            String text = Stream.of("`" + explanation.heading() + "`", explanation.comment(), source)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n\n"));
            return new Hover(
                    new MarkupContent(MarkupKind.MARKDOWN, text),
                    TextRanges.of(index).range(word.span()));
        });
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

    static List<DocumentSymbol> outline(FileIndex index) {
        TextRanges ranges = TextRanges.of(index);
        Stream<DocumentSymbol> declarations = index.ownDeclarations().map(declared -> symbolOf(declared, ranges));
        Stream<DocumentSymbol> assertions = index.assertions().stream()
                .map(assertion -> new DocumentSymbol(
                        assertion.name().orElse("assert " + assertion.text()),
                        SymbolKind.Boolean,
                        ranges.range(assertion.span()),
                        ranges.range(assertion.span())));
        return Stream.concat(declarations, assertions)
                .sorted(Comparator.comparingInt(
                        symbol -> symbol.getRange().getStart().getLine()))
                .toList();
    }

    private static DocumentSymbol symbolOf(Declared declared, TextRanges ranges) {
        return new DocumentSymbol(
                declared.signature(),
                kind(declared.symbol()),
                ranges.range(declared.span()),
                ranges.range(declared.symbol().span()),
                declared.valueText().strip(),
                declared.members().stream()
                        .map(member -> symbolOf(member, ranges))
                        .toList());
    }

    /** The declarations of all models whose names contain the text. */
    static List<WorkspaceSymbol> matching(WorkspaceSnapshot workspace, String text, CancelIndicator cancel) {
        List<WorkspaceSymbol> found = new ArrayList<>();
        for (Path file : workspace.models(cancel)) {
            for (DocumentSymbol symbol : outline(workspace.index(file, cancel))) {
                if (symbol.getName().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))) {
                    Location place = new Location(workspace.uriOf(file), symbol.getSelectionRange());
                    found.add(new WorkspaceSymbol(symbol.getName(), symbol.getKind(), Either.forLeft(place)));
                }
            }
        }
        return found;
    }

    private static SymbolKind kind(Symbol symbol) {
        return switch (symbol.kind()) {
            case ALGORITHM -> SymbolKind.Module;
            case PROCESS, RECURSION_VARIABLE, ALGORITHM_PROCESS -> SymbolKind.Class;
            case FUNCTION -> SymbolKind.Function;
            case LIST -> SymbolKind.Array;
            case CONSTANT -> SymbolKind.Constant;
            case PARAMETER, LOCAL_VARIABLE -> SymbolKind.Variable;
            case SHARED_VARIABLE -> SymbolKind.Field;
            case COUNTER -> SymbolKind.Property;
            case CHANNEL -> SymbolKind.Interface;
            case LABEL -> SymbolKind.Key;
            case ENUMERATION_VALUE -> SymbolKind.EnumMember;
            case SET, ENUMERATION -> SymbolKind.Enum;
            case ACTION -> SymbolKind.Event;
        };
    }
}
