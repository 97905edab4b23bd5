package org.fase.dsl.ui.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.ui.platform.EditorBundle;

/** The language's limits and the editor's options, as set under Preferences > FASE. */
public final class LanguagePreferences {
    public static final String PAGE_ID = "org.fase.preferences";
    public static final String MAX_NESTING = "maxNesting";
    public static final String MAX_FILE_MEBIBYTES = "maxFileMebibytes";

    public static final String CLOSE_BRACKETS = "closeBrackets";

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, EditorBundle.ID);

    static {
        STORE.setDefault(CLOSE_BRACKETS, true);
        STORE.setDefault(MAX_NESTING, InputLimits.DEFAULT.maxNesting());
        STORE.setDefault(MAX_FILE_MEBIBYTES, InputLimits.DEFAULT.maxFileBytes() / InputLimits.MEBIBYTE);
    }

    private LanguagePreferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    public static boolean closesBrackets() {
        return STORE.getBoolean(CLOSE_BRACKETS);
    }

    public static InputLimits limits() {
        return new InputLimits(
                Math.max(1, STORE.getInt(MAX_NESTING)),
                Math.max(1, STORE.getInt(MAX_FILE_MEBIBYTES)) * InputLimits.MEBIBYTE);
    }
}
