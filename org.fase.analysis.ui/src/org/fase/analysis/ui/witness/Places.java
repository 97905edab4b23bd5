package org.fase.analysis.ui.witness;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;
import org.fase.presentation.report.Phrases;

/** Shows a step of a run elsewhere: in the source, and in the diagram. Call on the UI thread. */
public final class Places {
    private static final String DIAGRAM_POINT = "org.fase.analysis.ui.witnessDiagram";

    private Places() {}

    public static void showInSource(SourceRange range, boolean activate) {
        Sources.reveal(range.file(), range.offset(), range.length(), activate);
    }

    /**
     * Scrolls up or down to the first of the places, and to the others too if they fit. The caret stays, and so does a
     * maximised view.
     */
    static void scrollTo(List<SourceRange> places) {
        if (places.isEmpty()) {
            return;
        }
        SourceRange first = places.get(0);
        List<SourceRange> inFile = places.stream()
                .filter(place -> place.file().equals(first.file()))
                .toList();
        editorOf(first.file())
                .map(editor -> editor.getAdapter(ITextViewer.class))
                .ifPresent(viewer -> scrollTo(viewer, inFile));
    }

    /** Opening an editor would end the maximised state. */
    private static Optional<ITextEditor> editorOf(Path file) {
        IWorkbenchPage page = Windows.current().getActivePage();
        if (!page.isPageZoomed()) {
            return Editors.open(file, false);
        }
        return Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ITextEditor.class))
                .filter(editor -> Editors.document(editor)
                        .filter(open -> open.file().equals(file))
                        .isPresent());
    }

    private static void scrollTo(ITextViewer viewer, List<SourceRange> places) {
        if (viewer instanceof ITextViewerExtension5 folding) {
            places.forEach(place -> folding.exposeModelRange(new Region(place.offset(), place.length())));
        }
        int room = viewer.getBottomIndex() - viewer.getTopIndex();
        IntSummaryStatistics lines =
                places.stream().mapToInt(place -> place.line() - 1).summaryStatistics();
        boolean allFit = lines.getMax() - lines.getMin() < room;
        int top = allFit ? lines.getMin() : places.get(0).line() - 1;
        int bottom = allFit ? lines.getMax() : top;
        // A line at the very edge would have no context.
        if (top <= viewer.getTopIndex() || bottom >= viewer.getBottomIndex()) {
            viewer.setTopIndex(Math.max(0, (top + bottom - room) / 2));
        }
    }

    /** The prefixes that took part in the last of so many steps. */
    static List<SourceRange> sources(Witness witness, int stepsTaken) {
        return stepsTaken < 1
                ? List.of()
                : witness.steps().get(stepsTaken - 1).sources().stream()
                        .distinct()
                        .toList();
    }

    /** Adds an entry for each of the prefixes. */
    public static void fillMenu(IMenuManager menu, List<SourceRange> sources) {
        for (SourceRange range : sources) {
            menu.add(Actions.of(
                    "Go to " + Phrases.position(range).replace("&", "&&"),
                    Icon.SOURCE,
                    () -> showInSource(range, true)));
        }
    }

    public static boolean hasDiagram() {
        return diagrams().length > 0;
    }

    /** See {@link WitnessDiagram#show}. */
    static void showInDiagram(Subject subject, Witness witness, int stepsTaken, boolean open) {
        for (IConfigurationElement element : diagrams()) {
            try {
                ((WitnessDiagram) element.createExecutableExtension("class")).show(subject, witness, stepsTaken, open);
            } catch (CoreException e) {
                ILog.of(Places.class).log(e.getStatus());
            }
        }
    }

    private static IConfigurationElement[] diagrams() {
        return Platform.getExtensionRegistry().getConfigurationElementsFor(DIAGRAM_POINT);
    }
}
