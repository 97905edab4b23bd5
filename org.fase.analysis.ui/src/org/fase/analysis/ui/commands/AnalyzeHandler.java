package org.fase.analysis.ui.commands;

import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.workspace.Target;

/** Analyze Performance, without a dialog. */
public final class AnalyzeHandler extends TargetHandler {
    @Override
    void execute(Target target) {
        Analyses.PERFORMANCE.start(target);
    }
}
