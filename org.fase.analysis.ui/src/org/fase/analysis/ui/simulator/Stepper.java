package org.fase.analysis.ui.simulator;

import java.util.List;
import java.util.Set;
import org.fase.analysis.Simulation;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.report.Phrases;

/**
 * Drives a simulation from one job after another. Each move says where it starts, so one that failed or was cancelled
 * half-way does no harm to the next.
 */
final class Stepper {
    private final Subject subject;
    private final Provenance provenance;
    private final Simulation simulation;
    private final Witness start;
    private volatile Monitor monitor;
    private Set<Label> requests = Set.of(Label.IN);
    private Set<Label> responses = Set.of(Label.OUT);

    Stepper(Subject subject, Provenance provenance, Monitor firstMonitor) {
        this.subject = subject;
        this.provenance = provenance;
        monitor = firstMonitor;
        simulation = subject.simulate(new CurrentMonitor());
        start = simulation.run();
    }

    Subject subject() {
        return subject;
    }

    Provenance provenance() {
        return provenance;
    }

    String title() {
        return Phrases.subject(subject.name(), subject.overrides()) + " in "
                + subject.file().getFileName();
    }

    /** The run of a moment, with the requests and responses of the witness that was loaded, if one was. */
    Destination.KnownRun evidence(Moment moment) {
        return new Destination.KnownRun("A run of " + title(), subject, moment.run(), requests, responses);
    }

    Stepper watchedBy(Monitor next) {
        monitor = next;
        return this;
    }

    Moment start() {
        return moment(List.of());
    }

    /** Makes the witness the run, with one round of its cycle, and stands after so many of its steps. */
    Moment load(Destination.KnownRun evidence, int stepsTaken) {
        requests = evidence.requests();
        responses = evidence.responses();
        simulation.load(evidence.witness());
        return goTo(simulation.history(), stepsTaken);
    }

    /** Takes the saved steps for as long as the model still has them. */
    Moment resume(SavedRun saved) {
        for (int position = 0; position < saved.length(); position++) {
            int index = saved.choose(position, simulation.possibleSteps());
            if (index < 0) {
                break;
            }
            simulation.take(index);
        }
        List<Step> run = simulation.history();
        return goTo(run, Math.min(saved.taken(), run.size()));
    }

    Moment goTo(List<Step> run, int stepsTaken) {
        stand(run.subList(0, stepsTaken));
        return moment(run);
    }

    /** Keeps the rest of the run if the step is the one that comes next in it. */
    Moment take(Moment from, int index) {
        List<Step> run = from.run().prefix();
        stand(run.subList(0, from.taken()));
        simulation.take(index);
        List<Step> history = simulation.history();
        return moment(startsWith(run, history) ? run : history);
    }

    private void stand(List<Step> wanted) {
        List<Step> history = simulation.history();
        if (startsWith(history, wanted)) {
            for (int surplus = history.size() - wanted.size(); surplus > 0; surplus--) {
                simulation.back();
            }
        } else {
            simulation.load(asWitness(wanted));
        }
    }

    private static boolean startsWith(List<Step> steps, List<Step> start) {
        return steps.size() >= start.size() && steps.subList(0, start.size()).equals(start);
    }

    private Witness asWitness(List<Step> steps) {
        return new Witness(start.initialTerm(), steps, List.of(), Count.ZERO, List.of(), start.initialComponents());
    }

    private Moment moment(List<Step> run) {
        return new Moment(
                asWitness(run),
                simulation.history().size(),
                simulation.urgentActions(),
                simulation.waitingActions(),
                simulation.elapsedTime(),
                simulation.possibleSteps());
    }

    /** The simulation lives longer than any one job. */
    private final class CurrentMonitor implements Monitor {
        @Override
        public boolean isCancelled() {
            return monitor.isCancelled();
        }

        @Override
        public void progress(String activity, long done, String unit) {
            monitor.progress(activity, done, unit);
        }
    }
}
