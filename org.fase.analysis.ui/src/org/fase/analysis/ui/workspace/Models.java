package org.fase.analysis.ui.workspace;

import java.nio.file.Path;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.dsl.ui.files.Sources;

/** Loads models as the user sees them. */
public final class Models {
    private Models() {}

    /** Reads the editors' current texts, with the preferred limits and engine. Not for the UI thread. */
    public static Model load(Path file, Monitor monitor) {
        return Fase.load(file, Sources.unsavedTexts(), limits(), monitor).withEngine(LimitPreferences.engine());
    }

    public static Limits limits() {
        return LimitPreferences.limits();
    }
}
