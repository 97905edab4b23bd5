package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Symbol;

/** The declarations and assertions of one file, or of all. */
final class Outlines {
    private Outlines() {}

    static List<Either<SymbolInformation, DocumentSymbol>> of(FileIndex index, String uri, boolean nested) {
        return nested
                ? outline(index).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : flat(outline(index), uri, null)
                        .map(Outlines::inOlderForm)
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    /** @param container the name of the symbol that holds them, or null */
    private static Stream<WorkspaceSymbol> flat(List<DocumentSymbol> symbols, String uri, String container) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new WorkspaceSymbol(
                                symbol.getName(),
                                symbol.getKind(),
                                Either.forLeft(new Location(uri, symbol.getSelectionRange())),
                                container)),
                        flat(Objects.requireNonNullElse(symbol.getChildren(), List.of()), uri, symbol.getName())));
    }

    private static SymbolInformation inOlderForm(WorkspaceSymbol symbol) {
        return new SymbolInformation(
                symbol.getName(), symbol.getKind(), symbol.getLocation().getLeft(), symbol.getContainerName());
    }

    private static List<DocumentSymbol> outline(FileIndex index) {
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
            flat(outline(workspace.index(file, cancel)), workspace.uriOf(file), null)
                    .filter(symbol -> symbol.getName().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT)))
                    .forEach(found::add);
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
