package org.fase.analysis.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.workspace.Target;

/** Repeat Last Analysis. Before there has been one, it analyses the performance of what is selected. */
public final class RepeatHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ChoiceMemory.history().stream()
                .findFirst()
                .ifPresentOrElse(
                        last -> Analyses.withId(last.formId()).ifPresent(analysis -> analysis.start(last.choice())),
                        () -> Target.of(event).ifPresent(Analyses.PERFORMANCE::start));
        return null;
    }
}
