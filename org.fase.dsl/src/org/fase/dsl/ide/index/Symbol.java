package org.fase.dsl.ide.index;

import java.nio.file.Path;
import org.fase.dsl.ide.text.Span;

/**
 * The thing that a name stands for, equal across separate loads of the same texts.
 *
 * @param file the file that declares it, or null for an action or a built-in name, which are not declared
 * @param span its name in that declaration, or null likewise
 */
public record Symbol(SymbolKind kind, String name, Path file, Span span) {
    public static Symbol action(String name) {
        return new Symbol(SymbolKind.ACTION, name, null, null);
    }

    static Symbol builtIn(SymbolKind kind, String name) {
        return new Symbol(kind, name, null, null);
    }

    public boolean isDeclared() {
        return file != null;
    }
}
