package org.fase.analysis.ui.commands;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.analyses.Analysis;
import org.fase.analysis.ui.dialog.ChoiceDialog;
import org.fase.analysis.ui.workspace.Target;

/** Asks the form of the analysis that plugin.xml names after this class, then runs that analysis. */
public final class AskHandler extends TargetHandler implements IExecutableExtension {
    private Analysis analysis;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object formId) {
        analysis = Analyses.withId((String) formId).orElseThrow();
    }

    @Override
    void execute(Target target) {
        ChoiceDialog.ask(analysis.form(), target, analysis::start);
    }
}
