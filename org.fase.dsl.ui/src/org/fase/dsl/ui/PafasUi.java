package org.fase.dsl.ui;

import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.check.WorkspaceChanges;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.SourceChanges;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Starts and stops the services that follow every model file while the workbench runs. */
public final class PafasUi implements BundleActivator {
    private final WorkspaceChanges workspaceChanges =
            new WorkspaceChanges(SourceChanges.shared(), OpenDocuments.shared(), Checks.shared());

    @Override
    public void start(BundleContext context) {
        Checks.shared().start();
        OpenDocuments.shared().start();
        workspaceChanges.start();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        workspaceChanges.stop();
        OpenDocuments.shared().stop();
        Checks.shared().stop();
    }
}
