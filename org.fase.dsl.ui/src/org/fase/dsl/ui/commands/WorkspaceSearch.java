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
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/** Finds all uses of a name, in the workspace and in open editors. */
public final class WorkspaceSearch {
    private WorkspaceSearch() {}

    /**
     * None if no name is at the offset. Not for the UI thread.
     *
     * @param texts those of the open editors
     */
    public static Optional<SymbolSearch> at(Path file, int offset, Map<Path, String> texts, IProgressMonitor monitor)
            throws CoreException {
        // Large models that stand alone need not be parsed.
        Set<Path> importers = Sources.possibleImporters(monitor).keySet();
        SubMonitor progress = SubMonitor.convert(monitor, importers.size() + 1);
        try {
            return SymbolSearch.at(file, offset, importers, each -> {
                progress.split(1).subTask(String.valueOf(each.getFileName()));
                return ModelLoader.load(each, texts, LanguagePreferences.limits(), monitor::isCanceled);
            });
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }
}
