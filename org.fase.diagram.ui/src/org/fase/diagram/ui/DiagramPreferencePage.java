package org.fase.diagram.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.fase.diagram.ui.renderer.Renderers;
import org.fase.help.HelpTopic;

/** Preferences &gt; FASE &gt; Diagrams. */
public final class DiagramPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public DiagramPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Renderers.preferences());
        setDescription(Renderers.installed()
                .map(installed -> installed.name() + " is installed, and Show Diagram uses it.")
                .orElse("Show Diagram uses the built-in view, as Sirius or FASE's feature for it is not installed."));
    }

    @Override
    protected void createFieldEditors() {
        HelpTopic.DIAGRAM.explain(getControl());
        addField(new BooleanFieldEditor(
                Renderers.ALWAYS_BUILT_IN, "Always use the &built-in view", getFieldEditorParent()));
    }
}
