package org.fase.branding;

import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IStartup;

/** Takes the question mark off Eclipse's dialogs: this workbench has no help system that could answer it. */
public final class HelpButtonRemoval implements IStartup {
    @Override
    public void earlyStartup() {
        TrayDialog.setDialogHelpAvailable(false);
    }
}
