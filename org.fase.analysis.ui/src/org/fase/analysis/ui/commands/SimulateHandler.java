package org.fase.analysis.ui.commands;

import java.util.List;
import org.fase.analysis.ui.access.Form;
import org.fase.analysis.ui.access.Target;
import org.fase.analysis.ui.simulator.SimulatorView;

/** Simulate. */
public final class SimulateHandler extends TargetHandler {
    private static final Form FORM =
            new Form("simulate", "Simulate", "Runs a process step by step.", Form.Processes.ONE, false, List.of());

    @Override
    void execute(Target target) {
        FORM.ask(target, SimulatorView::simulate);
    }
}
