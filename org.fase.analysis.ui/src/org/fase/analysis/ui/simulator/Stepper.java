package org.fase.analysis.ui.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fase.analysis.Simulation;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.widgets.Icon;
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
    private volatile Monitor monitor;

    /** The simulation has taken so many steps of this run; null while that is not known. */
    private volatile Witness standingIn;

    private volatile int taken;
    private Set<Label> requests = Set.of(Label.IN);
    private Set<Label> responses = Set.of(Label.OUT);

    Stepper(Subject subject, Provenance provenance, Monitor firstMonitor) {
        this.subject = subject;
        this.provenance = provenance;
        monitor = firstMonitor;
        simulation = subject.simulate(new CurrentMonitor());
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
        return standAtEnd();
    }

    /** Makes the witness the run, with one round of its cycle, and stands after so many of its steps. */
    Moment load(Destination.KnownRun evidence, int stepsTaken) {
        requests = evidence.requests();
        responses = evidence.responses();
        simulation.load(evidence.witness());
        Witness run = standAtEnd().run();
        // A wait that goes on into the cycle is two steps of the witness, and one of the run.
        long left = transitions(evidence.witness().steps().subList(0, stepsTaken));
        int steps = 0;
        while (left > 0 && steps < run.prefix().size()) {
            left -= run.prefix().get(steps++).transitions();
        }
        return goTo(run, steps);
    }

    /** Takes the saved steps for as long as the model still has them. */
    Moment resume(SavedRun saved) {
        int position = 0;
        while (position < saved.length() && saved.retake(position, simulation)) {
            position++;
        }
        Witness run = standAtEnd().run();
        return goTo(run, Math.min(saved.taken(), run.prefix().size()));
    }

    /** Makes a random run from the initial state. An error ends it, and the steps that lead there stay. */
    Arrival runAtRandom(long seed, int steps) {
        standingIn = null;
        simulation.restart();
        RandomSteps random = new RandomSteps(seed);
        String run = "The random run from seed " + seed;
        for (int step = 0; step < steps; step++) {
            if (monitor.isCancelled()) {
                throw new CancellationException("cancelled");
            }
            OptionalInt index = random.pick(simulation.possibleSteps());
            if (index.isEmpty()) {
                return new Arrival(this, standAtEnd())
                        .remarking(Icon.STALE, run + " ends here, as no action is possible.");
            }
            try {
                simulation.take(index.getAsInt());
            } catch (InputException error) {
                return new Arrival(this, standAtEnd()).remarking(Icon.BAD, run + " was " + Failures.describe(error));
            }
        }
        return new Arrival(this, standAtEnd()).remarking(Icon.NEUTRAL, run + ".");
    }

    Moment goTo(Witness run, int stepsTaken) {
        stand(run, stepsTaken);
        return moment();
    }

    /** Keeps the rest of the run if the step is the one that comes next in it. */
    Moment take(Moment from, int index) {
        stand(from.run(), from.taken());
        standingIn = null;
        if (from.possibleSteps().get(index).units() > 1) {
            simulation.leap();
        } else {
            simulation.take(index);
        }
        List<Step> run = from.run().prefix();
        List<Step> history = simulation.run().compact().prefix();
        // A time step can lengthen the last wait, so the comparison starts there.
        int last = Math.max(0, from.taken() - 1);
        if (history.size() > run.size()
                || !history.subList(last, history.size()).equals(run.subList(last, history.size()))) {
            return standAtEnd();
        }
        standingIn = from.run();
        taken = history.size();
        return moment();
    }

    private void stand(Witness run, int stepsTaken) {
        if (run != standingIn) {
            simulation.restart();
            standingIn = run;
            taken = 0;
        }
        if (stepsTaken < taken) {
            simulation.back(transitions(run.prefix().subList(stepsTaken, taken)));
        } else {
            simulation.continueWith(run.prefix().subList(taken, stepsTaken));
        }
        taken = stepsTaken;
    }

    private static long transitions(List<Step> steps) {
        return steps.stream().mapToLong(Step::transitions).sum();
    }

    private Moment standAtEnd() {
        standingIn = simulation.run().compact();
        taken = standingIn.prefix().size();
        SavedRun.prepare(standingIn);
        return moment();
    }

    private Moment moment() {
        List<Step> possible = new ArrayList<>(simulation.possibleSteps());
        Optional<Step> leap = simulation.possibleLeap();
        leap.filter(wait -> wait.units() > 1).ifPresent(possible::add);
        return new Moment(
                standingIn,
                taken,
                urgent(),
                waiting(),
                simulation.exactElapsedTime(),
                possible,
                leap.isPresent() ? OptionalInt.of(possible.size() - 1) : OptionalInt.empty());
    }

    /** The processes of an algorithm whose time has run out stand for their steps, which would all be called tau. */
    private List<String> urgent() {
        List<String> due = simulation.components().stream()
                .filter(component -> component.role() == ComponentState.Role.PROCESS)
                .filter(process -> process.offers().stream().anyMatch(offer -> offer.status() == Offer.Status.URGENT))
                .map(ComponentState::name)
                .toList();
        return Stream.concat(
                        due.stream(),
                        simulation.urgentActions().stream()
                                .filter(action -> due.isEmpty() || !action.equals(Label.TAU.toString())))
                .toList();
    }

    /** Variables and channels always wait for a partner, so that says nothing. */
    private List<String> waiting() {
        return simulation.components().stream()
                .filter(component -> !component.role().isPassive())
                .flatMap(component -> component.offers().stream()
                        .filter(Offer::isMarkedAndWaiting)
                        .map(offer ->
                                component.role() == ComponentState.Role.PROCESS ? component.name() : offer.sharedAs()))
                .distinct()
                .sorted()
                .toList();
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
