package org.fase.dsl.ui;

import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.check.WorkspaceChanges;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.SourceChanges;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The bundle's life cycle: it owns the services that follow every model file while the workbench runs. */
public final class PafasUi implements BundleActivator {
    public static final String ID = "org.fase.dsl.ui";

    private static final SourceChanges CHANGES = new SourceChanges();
    private static final OpenDocuments DOCUMENTS = new OpenDocuments(CHANGES);
    private static final Checks CHECKS = new Checks(CHANGES, DOCUMENTS);

    private final WorkspaceChanges workspaceChanges = new WorkspaceChanges(CHANGES, DOCUMENTS, CHECKS);

    public static SourceChanges changes() {
        return CHANGES;
    }

    public static OpenDocuments documents() {
        return DOCUMENTS;
    }

    public static Checks checks() {
        return CHECKS;
    }

    @Override
    public void start(BundleContext context) {
        CHECKS.start();
        DOCUMENTS.start();
        workspaceChanges.start();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        workspaceChanges.stop();
        DOCUMENTS.stop();
        CHECKS.stop();
    }
}
