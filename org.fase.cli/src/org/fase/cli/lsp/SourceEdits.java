package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.TextEdit;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.references.Rename;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Respacing;

/** Rename and formatting. */
final class SourceEdits {
    static final String NO_NAME = "Put the caret on a name first.";

    private SourceEdits() {}

    /** @param warn is told what the user should know of the new name */
    static Map<Path, List<TextEdit>> rename(SymbolSearch search, String name, Consumer<String> warn) {
        Rename rename = new Rename(search);
        rename.obstacle().or(() -> rename.objection(name)).ifPresent(reason -> {
            throw new RequestRefusal(reason);
        });
        rename.warnings(name).forEach(warn);
        Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
        for (SymbolSearch.SearchedFile file : search.files()) {
            List<Replacement> replacements = rename.replacementsIn(file, name);
            if (!replacements.isEmpty()) {
                edits.put(file.file(), new TextRanges(file.file(), file.text()).edits(replacements));
            }
        }
        return edits;
    }

    /** A text with a syntax error stays as it is, silently, since editors format on every save. */
    static List<TextEdit> format(FileIndex index) {
        return TextRanges.of(index).edits(Respacing.between(index.text(), PafasFormatter.format(index.text())));
    }
}
