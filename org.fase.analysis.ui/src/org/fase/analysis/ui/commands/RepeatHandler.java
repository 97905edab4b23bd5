package org.fase.analysis.ui.commands;

import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.workspace.Target;

/** Repeat Last Analysis, of the active file. Before it has had one, this analyses the performance of what is selected. */
public final class RepeatHandler extends TargetHandler {
    @Override
    void execute(Target target) {
        ChoiceMemory.history().stream()
                .filter(question -> question.choice().file().equals(target.file()))
                .findFirst()
                .ifPresentOrElse(Analyses::start, () -> Analyses.PERFORMANCE.start(target));
    }
}
