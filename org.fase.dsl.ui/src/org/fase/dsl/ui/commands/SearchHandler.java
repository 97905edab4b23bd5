package org.fase.dsl.ui.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/** A command that starts by finding all uses of the name at the caret, in the workspace and in open editors. */
public abstract class SearchHandler<T> extends EditorHandler {
    /** Turns the search into what is to be shown. Runs in the background. */
    protected abstract T prepare(SymbolSearch search);

    protected abstract void show(ITextEditor editor, T prepared);

    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        int caret = Editors.caret(editor);
        inBackground(
                "Finding references",
                editor,
                open,
                (text, monitor) -> search(open.file(), caret, monitor).map(this::prepare),
                found -> found.ifPresentOrElse(
                        prepared -> show(editor, prepared),
                        () -> Editors.explain(editor, "Put the caret on a name first.")));
    }

    private static Optional<SymbolSearch> search(Path file, int caret, IProgressMonitor monitor) throws CoreException {
        Map<Path, String> texts = Sources.unsavedTexts();
        // Large models that stand alone need not be parsed.
        Set<Path> importers = Sources.possibleImporters(monitor).keySet();
        SubMonitor progress = SubMonitor.convert(monitor, importers.size() + 1);
        try {
            return SymbolSearch.at(file, caret, importers, each -> {
                progress.split(1).subTask(String.valueOf(each.getFileName()));
                return ModelLoader.load(each, texts, LanguagePreferences.limits(), monitor::isCanceled);
            });
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }
}
