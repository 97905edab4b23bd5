package org.fase.analysis.ui.preferences;

import java.math.BigInteger;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.help.HelpTopic;
import org.fase.presentation.report.Phrases;

/** Preferences > FASE > Analysis. */
public final class AnalysisPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int FIELD_WIDTH = 14;

    public AnalysisPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(LimitPreferences.store());
        setDescription("An analysis stops at these limits, or when Eclipse's heap of "
                + Phrases.number(BigInteger.valueOf(Runtime.getRuntime().maxMemory() >> 20)) + " MiB is nearly full.");
    }

    @Override
    protected void createFieldEditors() {
        HelpTopic.LIMITS.explain(getControl());
        String[][] engines = {
            {"Automatic", EngineChoice.AUTO.toString()},
            {"Explicit: lists the states", EngineChoice.EXPLICIT.toString()},
            {"Symbolic: decision diagrams", EngineChoice.SYMBOLIC.toString()},
            {"Latest: follows only the latest runs", EngineChoice.LATEST.toString()}
        };
        addField(new ComboFieldEditor(LimitPreferences.ENGINE, "&Engine:", engines, getFieldEditorParent()));
        LimitPreferences.ENGINE_LIMITS.forEach(limit -> addField(new LimitField(limit, getFieldEditorParent())));
        addField(new BooleanFieldEditor(
                LimitPreferences.VERIFY_ON_SAVE, "&Verify a file when it is saved", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                LimitPreferences.DIM_PREFIXES,
                "After Verify, di&m the prefixes and statements that no run reaches",
                getFieldEditorParent()));
    }

    /** The stock field for integers stops at 32 bits. */
    private static final class LimitField extends StringFieldEditor {
        private final Limit limit;

        LimitField(Limit limit, Composite parent) {
            super(limit.option(), Phrases.sentence(limit.description()) + ":", FIELD_WIDTH, parent);
            this.limit = limit;
            setErrorMessage("Enter a number from 1 to " + limit.maximum() + ".");
            getTextControl().setToolTipText("--" + limit.option() + " on the command line");
        }

        @Override
        protected boolean doCheckState() {
            try {
                long value = Long.parseLong(getStringValue());
                return value >= 1 && value <= limit.maximum();
            } catch (NumberFormatException e) {
                return false;
            }
        }
    }
}
