package org.fase.dsl.ide.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Signatures;

/**
 * A name that can be written at the caret, with what follows it.
 *
 * @param dimensions the range of each index in square brackets
 * @param parameters the name, or for a channel the type, of each argument in parentheses
 * @param declared absent if it has no declaration, or the index does not know it yet
 */
record NameInScope(
        String name, SymbolKind kind, List<String> dimensions, List<String> parameters, Optional<Declared> declared) {
    static NameInScope of(Declared declared) {
        Symbol symbol = declared.symbol();
        return new NameInScope(
                symbol.name(), symbol.kind(), declared.dimensions(), declared.parameters(), Optional.of(declared));
    }

    static NameInScope undeclared(String name, SymbolKind kind, List<String> parameters) {
        return new NameInScope(name, kind, List.of(), parameters, Optional.empty());
    }

    /** @param file the file being edited */
    Proposal proposal(Path file) {
        List<String> indices = Signatures.indexNames(dimensions.size());
        List<String> arguments = kind == SymbolKind.CHANNEL ? Signatures.fieldNames(parameters.size()) : parameters;
        String label = Signatures.of(Signatures.indexed(name, indices), arguments);
        String pattern = kind == SymbolKind.LIST
                ? name + "[${i}]"
                : Signatures.of(Signatures.indexed(name, places("d", indices)), places("p", arguments));
        String note = declared.map(each -> each.symbol().file())
                .filter(other -> !other.equals(file))
                .map(other -> kind.noun() + " in " + other.getFileName())
                .orElse(kind.noun());
        return new Proposal(name, label, note, pattern, Optional.of(kind), declared);
    }

    private static List<String> places(String prefix, List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> "${" + prefix + i + ":value('" + names.get(i).replace("'", "''") + "')}")
                .toList();
    }
}
