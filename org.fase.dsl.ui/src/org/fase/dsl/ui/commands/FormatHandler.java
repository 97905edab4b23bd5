package org.fase.dsl.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Respacing;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.Sources;

/** Formats the file in the background. */
public final class FormatHandler extends EditorHandler {
    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        inBackground(
                "Formatting",
                editor,
                open,
                (text, monitor) -> format(open.file(), text),
                formatted -> formatted.ifPresentOrElse(
                        replacements -> Editors.replace(editor, open, replacements),
                        () -> Editors.explain(editor, "A file with syntax errors cannot be formatted.")));
    }

    private static Optional<List<Replacement>> format(Path file, String text) {
        List<Replacement> replacements = Respacing.between(text, PafasFormatter.format(text));
        boolean refused = replacements.isEmpty()
                && Sources.load(file).resource().getParseResult().hasSyntaxErrors();
        return refused ? Optional.empty() : Optional.of(replacements);
    }
}
