package org.fase.analysis.ui.forms;

import org.fase.presentation.report.Phrases;

/**
 * An analysis as it was asked, which can be run again on the current text.
 *
 * @param title as {@code Performance of Pipe}
 */
public record Question(String formId, String title, FilledForm choice) {
    /** The title with the file and the overridden constants. */
    public String description() {
        String constants = Phrases.constants(choice.constants());
        return title + " in " + choice.file().getFileName() + (constants.isEmpty() ? "" : ", with " + constants);
    }
}
