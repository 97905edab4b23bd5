package org.fase.dsl.ui.assist;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;

/**
 * What a hover or a proposal says about a name.
 *
 * @param heading what the name is, with a constant's value and the file of an imported declaration
 * @param comment the declaration's comment; may be empty
 * @param source the declaration; may be empty
 * @param kinds what the names in the source stand for, as far as is known
 */
public record Explanation(String heading, String comment, String source, Map<String, SymbolKind> kinds) {
    static Explanation of(Symbol symbol, FileIndex index) {
        String heading = symbol.kind().noun() + " " + symbol.name();
        return index.declarationOf(symbol)
                .map(declared -> of(declared, heading, index))
                .orElseGet(() -> new Explanation(heading, meaningOf(symbol), "", Map.of()));
    }

    private static Explanation of(Declared declared, String heading, FileIndex index) {
        Path file = declared.symbol().file();
        String value = declared.value().isPresent() ? " = " + declared.value().getAsLong() : "";
        String origin = file.equals(index.file()) ? "" : ", from " + file.getFileName();
        Map<String, SymbolKind> kinds = new HashMap<>(index.likelyKinds());
        declared.parameters().forEach(name -> kinds.put(name, SymbolKind.PARAMETER));
        return new Explanation(heading + value + origin, declared.comment(), declared.source(), kinds);
    }

    private static String meaningOf(Symbol symbol) {
        return switch (symbol.isDeclared() ? "" : symbol.name()) {
            case "tau" -> "The internal action: nobody can observe it or synchronise with it.";
            case "omega" -> "An observer's success.";
            case "in" -> "A request, when performance is analysed.";
            case "out" -> "A response, when performance is analysed.";
            default -> "";
        };
    }

    @Override
    public String toString() {
        return Stream.of(heading, comment, source)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
