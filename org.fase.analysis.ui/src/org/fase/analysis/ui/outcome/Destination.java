package org.fase.analysis.ui.outcome;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.access.Subject;

/** Where a link in a result leads. */
public sealed interface Destination {
    /** Something the Witness tab can show. */
    sealed interface Exhibit extends Destination {
        String title();

        Subject subject();
    }

    /** @param observer present if the witness is a run of the subject in parallel with it */
    record Evidence(String title, Subject subject, Optional<String> observer, Witness witness) implements Exhibit {}

    /** The worst path for an n that the user has yet to choose. */
    record WorstPath(String title, Subject subject) implements Exhibit {}

    /** A place in a model. */
    record Source(SourceRange range) implements Destination {}

    /** A page of the preferences. */
    record PreferencePage(String id) implements Destination {}
}
