package org.fase.analysis.ui.analyses;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Monitor;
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
    private static final Map<List<Object>, Job> STARTED = new HashMap<>();

    private final Form form;

    Analysis(Form form) {
        this.form = form;
    }

    public Form form() {
        return form;
    }

    /** Runs on the current text. A run of the same choice that is still under way is overtaken, so it is cancelled. */
    public void start(FilledForm choice) {
        String title = title(choice);
        Optional<Question> question =
                Optional.of(new Question(form.id(), title, choice)).filter(asked -> repeatable());
        question.ifPresent(ChoiceMemory::rememberAsLast);
        List<Object> key = List.of(form.id(), choice);
        Optional.ofNullable(STARTED.get(key)).ifPresent(Job::cancel);
        ResultsView.reveal();
        AnalysisJob job = ResultsView.startJob(title, monitor -> outcome(choice, monitor, question), Analysis::present);
        STARTED.put(key, job);
        job.whenEnded(() -> {
            if (STARTED.remove(key, job) && job.wasCancelled()) {
                ResultsView.noteCancelled(title);
            }
        });
    }

    private Outcome outcome(FilledForm choice, Monitor monitor, Optional<Question> question) {
        OutcomeBuilder outcome = new OutcomeBuilder(choice, monitor);
        try {
            outcome.load();
            run(choice, outcome);
        } catch (FaseException | UncheckedIOException | OutOfMemoryError failure) {
            outcome.addFailure("", failure);
        }
        return outcome.outcome(title(choice), question);
    }

    private static void present(Outcome outcome) {
        PlacedMarks.add(outcome);
        ResultsView.present(outcome);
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
