package org.fase.analysis.ui.outcome;

import java.util.List;
import java.util.Set;
import org.fase.analysis.Simulation;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.timeline.RunPicture;

/** Where a link in a result leads. */
public sealed interface Destination {
    /** A run to step through. */
    sealed interface Exhibit extends Destination {
        String title();

        Subject subject();
    }

    /** A run of the subject, and which of its labels are requests and responses. */
    record KnownRun(String title, Subject subject, Witness witness, Set<Label> requests, Set<Label> responses)
            implements Exhibit {
        /** All views count the steps of the compact form. */
        public KnownRun {
            witness = witness.compact();
        }

        public KnownRun(String title, Subject subject, Witness witness) {
            this(title, subject, witness, Set.of(Label.IN), Set.of(Label.OUT));
        }

        /** The steps taken where the run makes its point: on entering a cycle that never ends, or else at its end. */
        public int tellingStep() {
            boolean endless =
                    !witness.cycle().isEmpty() && witness.repetitions().isInfinite();
            return endless ? witness.prefix().size() + 1 : witness.steps().size();
        }

        public RunPicture timeline(boolean toScale) {
            return RunPicture.of(title, witness, requests::contains, responses::contains, toScale);
        }
    }

    /** The worst path for an n that the user has yet to choose. */
    record WorstPath(String title, Subject subject) implements Exhibit {}

    /** A run with these labels, which has yet to be found. */
    record Trace(String title, Subject subject, List<Label> labels) implements Exhibit {
        /** Not for the UI thread. */
        public KnownRun findRun(Monitor monitor) {
            Simulation simulation = subject.simulate(monitor);

            simulation.follow(labels);
            return new KnownRun(title, subject, simulation.run());
        }
    }

    /** Something to do next, on the UI thread. */
    record Command(Runnable action) implements Destination {}

    /** A place in a model. */
    record Source(SourceRange range) implements Destination {}

    /** A page of the preferences. */
    record PreferencePage(String id) implements Destination {}
}
