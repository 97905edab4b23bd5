package org.fase.analysis.ui.outcome;

import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.workspace.Subject;

/** Where a link in a result leads. */
public sealed interface Destination {
    /** Something the Witness tab can show. */
    sealed interface Exhibit extends Destination {
        String title();

        Subject subject();
    }

    /** A run of the subject. */
    record Evidence(String title, Subject subject, Witness witness) implements Exhibit {}

    /** The worst path for an n that the user has yet to choose. */
    record WorstPath(String title, Subject subject) implements Exhibit {}

    /** A place in a model. */
    record Source(SourceRange range) implements Destination {}

    /** A page of the preferences. */
    record PreferencePage(String id) implements Destination {}
}
