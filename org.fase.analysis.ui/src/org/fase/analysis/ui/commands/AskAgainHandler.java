package org.fase.analysis.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.forms.ChoiceMemory;

/** Runs the question at the head of the history. The results view, which does not know the analyses, puts one there. */
public final class AskAgainHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ChoiceMemory.history().stream().findFirst().ifPresent(Analyses::start);
        return null;
    }
}
