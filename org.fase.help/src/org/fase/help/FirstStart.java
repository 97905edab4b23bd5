package org.fase.help;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

/** Points to the tutorials when a workspace first starts with FASE, in a note that does not take the focus. */
public final class FirstStart implements IStartup {
    private static final String WELCOMED = "welcomed";
    private static final int MARGIN = 10;
    private static final long SHOWN_MILLIS = 30_000;

    @Override
    public void earlyStartup() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(HelpTopic.BUNDLE);
        if (preferences.getBoolean(WELCOMED, false)) {
            return;
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(FirstStart::welcome);
        preferences.putBoolean(WELCOMED, true);
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The welcome will be shown again, as the preferences could not be saved.", e);
        }
    }

    private static void welcome() {
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        if (windows.length > 0) {
            NotificationPopup.forShell(windows[0].getShell())
                    .title("Welcome to FASE", true)
                    .content(FirstStart::links)
                    .delay(SHOWN_MILLIS)
                    .open();
        }
    }

    private static Composite links(Composite parent) {
        Composite padded = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(MARGIN, MARGIN).applyTo(padded);
        Link link = new Link(padded, SWT.NONE);
        link.setText("New here? Start with the <a href=\"TUTORIALS\">tutorials</a>.\n"
                + "They and the <a href=\"MANUAL\">manual</a> are in the Help menu.");
        link.addListener(SWT.Selection, event -> HelpTopic.valueOf(event.text).show());
        return padded;
    }
}
