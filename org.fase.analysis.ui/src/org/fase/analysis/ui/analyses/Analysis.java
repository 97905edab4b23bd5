package org.fase.analysis.ui.analyses;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Question;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.marks.PlacedMarks;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.results.ResultsView;

/** A command whose result goes to the results view. */
public abstract class Analysis {
    /** The jobs under way, by what they compute. Used on the UI thread only. */
    private static final Map<List<Object>, Attempt> STARTED = new HashMap<>();

    private final Form form;

    Analysis(Form form) {
        this.form = form;
    }

    public Form form() {
        return form;
    }

    /** Runs on the current text. A run of the same choice that is still under way is overtaken, so it is cancelled. */
    public void start(FilledForm choice) {
        ResultsView.reveal();
        startUnseen(choice);
    }

    /** As {@link #start}, but the views stay as they are. */
    void startUnseen(FilledForm choice) {
        String title = title(choice);
        Optional<Question> question =
                Optional.of(new Question(form.id(), title, choice)).filter(asked -> repeatable());
        question.ifPresent(ChoiceMemory::rememberAsLast);
        Attempt attempt = new Attempt(List.of(form.id(), choice));
        attempt.overtake();
        ResultsView.noteWorking(true);
        started(choice);
        attempt.job = ResultsView.startJob(
                title,
                monitor -> outcome(choice, new OutcomeBuilder(title, choice, question, monitor, attempt::presentSoon)),
                attempt::present);
        attempt.job.whenEnded(() -> {
            if (STARTED.remove(attempt.key, attempt)) {
                ended(choice);
                if (STARTED.isEmpty()) {
                    ResultsView.noteWorking(false);
                }
                if (attempt.job.wasCancelled()) {
                    ResultsView.noteCancelled(title);
                }
            }
        });
    }

    private Outcome outcome(FilledForm choice, OutcomeBuilder outcome) {
        try {
            outcome.load();
            run(choice, outcome);
        } catch (FaseException | UncheckedIOException | OutOfMemoryError failure) {
            outcome.addFailure("", failure);
        }
        return outcome.outcome();
    }

    /** One run of one choice. */
    private static final class Attempt {
        private final List<Object> key;
        private final AtomicReference<Outcome> unseen = new AtomicReference<>();
        private AnalysisJob job;

        Attempt(List<Object> key) {
            this.key = key;
        }

        void overtake() {
            Optional.ofNullable(STARTED.put(key, this)).ifPresent(earlier -> earlier.job.cancel());
        }

        /** Any thread. Of the outcomes that pile up, the UI thread sees only the latest. */
        void presentSoon(Outcome outcome) {
            if (unseen.getAndSet(outcome) == null) {
                AnalysisJob.later(() -> present(unseen.getAndSet(null)));
            }
        }

        /** What an overtaken run has found must not replace what the newer one has. */
        void present(Outcome outcome) {
            if (STARTED.get(key) == this) {
                PlacedMarks.add(outcome);
                ResultsView.update(outcome);
            }
        }
    }

    /** Called on the UI thread before the job. */
    void started(FilledForm choice) {
        // Most analyses show nothing outside the results view.
    }

    /** Called on the UI thread after the job, unless another has overtaken it. */
    void ended(FilledForm choice) {
        // Most analyses show nothing outside the results view.
    }

    /** As {@code Performance of Fifo and Pipe}. */
    abstract String title(FilledForm choice);

    /** Not on the UI thread. */
    abstract void run(FilledForm choice, OutcomeBuilder outcome);

    /** Whether it is safe to run again without asking. */
    boolean repeatable() {
        return true;
    }
}
