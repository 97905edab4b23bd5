package org.fase.help;

import java.util.Locale;
import org.eclipse.help.HelpSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.IWorkbenchHelpSystem;

/** A place in the manual; contexts.xml says which. It opens in Eclipse's help system, or outside if there is none. */
public enum HelpTopic {
    MANUAL,
    TUTORIALS,
    EDITOR,
    REFERENCES,
    NEW_FILES,
    CHOICES,
    RESULTS,
    RUNS,
    TIMELINE,
    SIMULATOR,
    DIAGRAM,
    LIMITS;

    static final String BUNDLE = "org.fase.help";

    /** Makes this the answer to F1 in the control and in everything inside it. */
    public void explain(Control control) {
        HelpKey.enableIn(control);
        if (helpSystem().hasHelpUI()) {
            helpSystem().setHelp(control, contextId());
        } else {
            control.addListener(SWT.Help, event -> show());
        }
    }

    public void show() {
        String page = HelpSystem.getContext(contextId()).getRelatedTopics()[0].getHref();
        if (helpSystem().hasHelpUI()) {
            helpSystem().displayHelpResource(page);
        } else {
            ExternalBrowser.open(page.substring(("/" + BUNDLE).length()));
        }
    }

    private String contextId() {
        return BUNDLE + "." + name().toLowerCase(Locale.ROOT);
    }

    private static IWorkbenchHelpSystem helpSystem() {
        return PlatformUI.getWorkbench().getHelpSystem();
    }
}
