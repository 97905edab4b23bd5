package org.fase.analysis.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.fase.analysis.ui.workspace.Target;

/** A command on the selected model or process. */
public abstract class TargetHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) {
        Target.of(event).ifPresent(this::execute);
        return null;
    }

    abstract void execute(Target target);
}
