package org.fase.analysis.ui.commands;

import org.fase.analysis.ui.access.Target;
import org.fase.analysis.ui.analyses.Analyses;

/** Analyze Performance, without a dialog. */
public final class AnalyzeHandler extends TargetHandler {
    @Override
    void execute(Target target) {
        Analyses.PERFORMANCE.start(target);
    }
}
