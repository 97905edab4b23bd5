package org.fase.analysis.ui.preferences;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/** The limits and the engine as set under Preferences > FASE, each stored under its command-line option. */
public final class LimitPreferences {
    public static final String PAGE_ID = "org.fase.preferences.analysis";

    /** The other limits belong to the language, and the editor's page sets them. */
    static final List<Limit> ENGINE_LIMITS = Arrays.stream(Limit.values())
            .filter(limit -> limit != Limit.NESTING && limit != Limit.FILE_SIZE)
            .toList();

    public static final String ENGINE = "engine";

    public static final String DIM_PREFIXES = "coverage";

    public static final String VERIFY_ON_SAVE = "verifyOnSave";

    private static final ScopedPreferenceStore STORE =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.fase.analysis.ui");

    static {
        STORE.setDefault(ENGINE, EngineChoice.AUTO.toString());
        STORE.setDefault(DIM_PREFIXES, true);
        ENGINE_LIMITS.forEach(limit -> STORE.setDefault(limit.option(), limit.defaultValue()));
    }

    private LimitPreferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    public static Limits limits() {
        InputLimits language = LanguagePreferences.limits();
        Limits limits = within(Limits.DEFAULT, Limit.NESTING, language.maxNesting());
        limits = within(limits, Limit.FILE_SIZE, language.maxFileBytes() / InputLimits.MEBIBYTE);
        for (Limit limit : ENGINE_LIMITS) {
            limits = within(limits, limit, STORE.getLong(limit.option()));
        }
        return limits;
    }

    public static EngineChoice engine() {
        return Arrays.stream(EngineChoice.values())
                .filter(choice -> choice.toString().equals(STORE.getString(ENGINE)))
                .findFirst()
                .orElse(EngineChoice.AUTO);
    }

    /** Whether Verify also looks for the prefixes that fire in no run. */
    public static boolean dimsPrefixes() {
        return STORE.getBoolean(DIM_PREFIXES);
    }

    public static boolean verifiesOnSave() {
        return STORE.getBoolean(VERIFY_ON_SAVE);
    }

    /** For a change outside a preference page, which nothing else would write to disk. */
    public static void setAndSave(String key, boolean value) {
        STORE.setValue(key, value);
        try {
            STORE.save();
        } catch (IOException e) {
            ILog.of(LimitPreferences.class).warn("The preferences could not be saved.", e);
        }
    }

    /** The preference page that sets a limit. */
    public static String pageOf(Limit limit) {
        return ENGINE_LIMITS.contains(limit) ? PAGE_ID : LanguagePreferences.PAGE_ID;
    }

    /** The way to that page. */
    public static String pathTo(Limit limit) {
        return "Preferences > FASE" + (ENGINE_LIMITS.contains(limit) ? " > Analysis" : "");
    }

    /** A stored value can come from an edited file or another version. */
    private static Limits within(Limits limits, Limit limit, long value) {
        return limits.with(limit, value < 1 ? limit.defaultValue() : Math.min(value, limit.maximum()));
    }
}
