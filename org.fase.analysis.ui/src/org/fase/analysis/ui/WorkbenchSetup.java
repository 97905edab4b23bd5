package org.fase.analysis.ui;

import java.util.Arrays;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.ui.commands.VerifyOnSave;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.workspace.MovedFiles;

/** Starts what must listen from the beginning. */
public final class WorkbenchSetup implements IStartup {
    @Override
    public void earlyStartup() {
        MovedFiles.follow();
        AnalysisJob.later(() -> {
            VerifyOnSave.install();
            Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(FasePerspective::renewOldLayout);
        });
    }
}
