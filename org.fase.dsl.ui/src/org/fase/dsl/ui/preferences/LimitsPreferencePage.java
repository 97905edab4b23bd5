package org.fase.dsl.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.fase.dsl.load.InputLimits;
import org.fase.help.HelpTopic;

/** Preferences > FASE: the limits on what the language reads, and the editor's options. */
public final class LimitsPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_MEBIBYTES = (int) (InputLimits.LARGEST_FILE / InputLimits.MEBIBYTE);

    public LimitsPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(LanguagePreferences.store());
        setDescription("A .pafas file past one of these limits is refused with an error marker.");
    }

    @Override
    protected void createFieldEditors() {
        HelpTopic.LIMITS.explain(getControl());
        addLimit(LanguagePreferences.MAX_NESTING, "Deepest &nesting (levels):", InputLimits.DEEPEST_NESTING);
        addLimit(LanguagePreferences.MAX_FILE_MEBIBYTES, "Largest &file (MiB):", MOST_MEBIBYTES);
        addField(new BooleanFieldEditor(
                LanguagePreferences.CLOSE_BRACKETS, "&Close brackets and quotes while typing", getFieldEditorParent()));
    }

    private void addLimit(String key, String label, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(1, most);
        addField(field);
    }
}
