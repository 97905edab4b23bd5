package org.fase.analysis.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.report.Phrases;

/**
 * What a move hands to the UI thread.
 *
 * @param remark what else the user should know, such as why a run is shorter than was asked
 */
record Arrival(Stepper stepper, Moment moment, Optional<Remark> remark) {
    /** A sentence, and the icon before it. */
    record Remark(Icon icon, String text) {}

    Arrival(Stepper stepper, Moment moment) {
        this(stepper, moment, Optional.empty());
    }

    Arrival remarking(Icon icon, String text) {
        return new Arrival(stepper, moment, Optional.of(new Remark(icon, text)));
    }

    /** At the initial state, on the current text. Not for the UI thread. */
    static Arrival atStart(
            Path file, String process, Optional<String> observer, Map<String, Long> overrides, Monitor monitor) {
        Provenance before = Provenance.now(List.of(file));
        Model model = Models.load(file, monitor).withConstants(overrides).withMonitor(Monitor.NONE);
        Stepper stepper = new Stepper(
                new Subject(file, model, process, observer, overrides), before.including(model.files()), monitor);
        return new Arrival(stepper, stepper.start());
    }

    /** As far along a saved run as the current text allows. Not for the UI thread. */
    static Arrival along(SavedRun saved, Monitor monitor) {
        FilledForm choice = saved.choice();
        Stepper stepper = atStart(
                        choice.file(),
                        choice.processes().get(0),
                        saved.observer(),
                        choice.valuations().get(0),
                        monitor)
                .stepper();
        Arrival arrival = new Arrival(stepper, stepper.resume(saved));
        return saved.isAllIn(arrival.moment.run())
                ? arrival
                : arrival.remarking(
                        Icon.STALE,
                        "The model has changed, and allows only "
                                + arrival.moment.run().steps().size() + " of the saved run's "
                                + Phrases.count(saved.length(), "step") + ".");
    }
}
