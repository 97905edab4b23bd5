package org.fase.analysis.ui.analyses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.ui.dialog.ChoiceDialog;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.FailureStatements;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.response.ResponseDialog;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.analysis.ui.workspace.Target;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.PerformanceReport;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Tables;
import org.fase.presentation.runner.Failure;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.RowTable;
import org.fase.presentation.runner.Tasks;

/** Analyze Performance. */
public final class ResponseAnalysis extends Analysis {
    static final Option REQUESTS =
            Option.text("requests", "&Values of n:", "1..10", "such as 1..10, 1000, 10^30", NumberList::requests);

    private static final PerformanceReport REPORT = new PerformanceReport();

    private static final Form WHICH_PROCESS = new Form(
            "responses",
            "Requests and Responses",
            "Choose the process whose actions you want to pick from.",
            Form.Processes.ONE,
            false,
            List.of());

    ResponseAnalysis() {
        super(new Form(
                "performance",
                "Analyze Performance",
                "Finds rp(n), the longest time to answer n requests. With nothing ticked, it takes every response process that no other definition uses.",
                Form.Processes.ANY,
                true,
                List.of(REQUESTS)));
    }

    /** Starts at once, with the file's own constants, unless the process needs arguments. */
    public void start(Target target) {
        if (target.parameters().isEmpty()) {
            start(new FilledForm(
                    target.file(),
                    target.process().stream().toList(),
                    Map.of(),
                    form().suggestion(target).options()));
        } else {
            ChoiceDialog.ask(form(), target, this::start);
        }
    }

    @Override
    String title(FilledForm choice) {
        return "Performance of "
                + (choice.processes().isEmpty() ? "the response processes" : Phrases.list(choice.processes()));
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        List<BigInteger> requests = NumberList.requests(choice.option(REQUESTS.key()));
        List<Row<ResponsePerformance>> rows = outcome.ask(
                choice.processes().isEmpty()
                        ? List.of(Tasks.analyzeAll(outcome.loaded(), requests, List.of()))
                        : Tasks.analyze(choice.processes(), requests, List.of()),
                row -> row.results().forEach(result -> outcome.add(statement(outcome, outcome.modelOf(row), result))),
                row -> addFailure(row, choice, outcome));
        List<ResponsePerformance> results = Row.resultsOf(rows);
        outcome.addValues(
                results, outcome.isSweep() ? new RowTable<>(rows, REPORT::table).table() : Tables.values(results));
        outcome.addSummary(REPORT, rows);
    }

    private void addFailure(Row<ResponsePerformance> row, FilledForm choice, OutcomeBuilder outcome) {
        Failure failure = row.failure().orElseThrow();
        String process = row.task().name();
        // The model has been loaded, so several problems at once are the refusals of several processes.
        boolean refused = failure.cause() instanceof NotAResponseProcessException
                || failure.problems().size() > 1;
        if (process.isEmpty() && refused) {
            List<Statement.Line> causes =
                    FailureStatements.of("", failure.cause()).lines();
            Statement none = new Statement(row.topic().toString(), "no response process found", Tone.BAD, causes);
            outcome.add(withAlternatives(none, outcome.loaded(), choice, Optional.empty()));
        } else if (failure.cause() instanceof NotAResponseProcessException refusal) {
            outcome.add(withAlternatives(
                    outcome.refusal(row, process, refusal), outcome.loaded(), choice, Optional.of(process)));
        } else {
            outcome.addFailure(row, process);
        }
    }

    /** Puts the other ways to ask about the process first, since the causes can be many. */
    private Statement withAlternatives(Statement refusal, Model model, FilledForm choice, Optional<String> process) {
        if (Fase.isSavedGraph(choice.file().toString())) {
            return refusal;
        }
        Target target = new Target(choice.file(), process, List.of());
        Runnable test = () -> ChoiceDialog.ask(TestAnalysis.INSTANCE.form(), target, TestAnalysis.INSTANCE::start);
        List<Statement.Line> lines = new ArrayList<>();
        lines.add(Statement.Line.linked(
                "instead",
                "pick the requests and responses",
                new Destination.Command(() -> pickActions(choice, process))));
        lines.add(Statement.Line.linked(
                "or", "Run Timed Test, which takes any actions and an observer", new Destination.Command(test)));
        if (!model.assertions().isEmpty()) {
            Runnable verify = () -> VerifyAnalysis.INSTANCE.startOnAll(choice.file());
            lines.add(Statement.Line.linked("or", "Verify the file's assertions", new Destination.Command(verify)));
        }
        lines.addAll(refusal.lines());
        return new Statement(refusal.subject(), refusal.verdict(), refusal.tone(), lines);
    }

    private void pickActions(FilledForm choice, Optional<String> process) {
        Consumer<String> pick = chosen -> ResponseDialog.ask(
                choice.file(),
                chosen,
                choice.valuations().get(0),
                name -> start(new FilledForm(choice.file(), List.of(name), choice.constants(), choice.options())));
        process.ifPresentOrElse(
                pick,
                () -> ChoiceDialog.ask(
                        WHICH_PROCESS,
                        new Target(choice.file(), Optional.empty(), List.of()),
                        answer -> pickActions(
                                new FilledForm(choice.file(), List.of(), answer.constants(), choice.options()),
                                Optional.of(answer.processes().get(0)))));
    }

    private Statement statement(OutcomeBuilder outcome, Model model, ResponsePerformance result) {
        String process = result.process();
        Statement statement = outcome.tell(model, REPORT, List.of(result)).get(0);

        Subject subject = outcome.subject(model, process);
        if (!OutcomeBuilder.neverAnswers(result)) {
            Destination worstPath = new Destination.WorstPath(outcome.titleOf(model, process, "worst path"), subject);
            statement = statement.with(Statement.Line.linked("worst path", "show it for a chosen n", worstPath));
        }
        if (Fase.isSavedGraph(subject.file().toString())) {
            return statement;
        }
        FilledForm same = new FilledForm(subject.file(), List.of(process), subject.overridesAsText(), Map.of());
        Destination trials = new Destination.Command(() -> new BottleneckAnalysis(this).start(same));
        return statement.with(Statement.Line.linked("bottlenecks", "find what to speed up", trials));
    }
}
