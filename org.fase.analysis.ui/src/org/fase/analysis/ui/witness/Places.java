package org.fase.analysis.ui.witness;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IMenuManager;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.dsl.ui.files.Sources;
import org.fase.presentation.report.Phrases;

/** Shows a step of a run elsewhere: in the source, and in the diagram. Call on the UI thread. */
public final class Places {
    private static final String DIAGRAM_POINT = "org.fase.analysis.ui.witnessDiagram";

    private Places() {}

    public static void showInSource(SourceRange range, boolean activate) {
        Sources.reveal(range.file(), range.offset(), range.length(), activate);
    }

    /** The prefixes that took part in the last of so many steps. */
    public static List<SourceRange> sources(Witness witness, int stepsTaken) {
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
    public static void showInDiagram(Subject subject, Witness witness, int stepsTaken, boolean open) {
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
