package org.fase.analysis.ui.commands;

import java.util.List;
import org.fase.analysis.ui.dialog.ChoiceDialog;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.workspace.Target;

/** Simulate. */
public final class SimulateHandler extends TargetHandler {
    private static final Form FORM =
            new Form("simulate", "Simulate", "Runs a process step by step.", Form.Processes.ONE, false, List.of());

    @Override
    void execute(Target target) {
        ChoiceDialog.ask(FORM, target, SimulatorView::simulate);
    }
}
