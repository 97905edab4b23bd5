package org.fase.analysis.ui.commands;

import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.workspace.Target;

/** Verify: all assertions of the active file. */
public final class VerifyHandler extends TargetHandler {
    @Override
    void execute(Target target) {
        Analyses.VERIFICATION.startOnAll(target.file());
    }
}
