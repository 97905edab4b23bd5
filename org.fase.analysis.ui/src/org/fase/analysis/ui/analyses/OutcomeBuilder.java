package org.fase.analysis.ui.analyses;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Question;
import org.fase.analysis.ui.outcome.Checklist;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.FailureStatements;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.chart.RpChart;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Tables;
import org.fase.presentation.report.Topic;
import org.fase.presentation.report.WitnessText;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.RowTable;
import org.fase.presentation.runner.Runner;
import org.fase.presentation.runner.Task;

/** Gathers the outcome of one run. A failure or a cancellation part of the way loses nothing found before it. */
final class OutcomeBuilder {
    /** More results than this take long to draw, and are read in the table. */
    private static final int MOST_CHARTED = 200;

    private final FilledForm choice;
    private final Monitor monitor;
    private final List<Map<String, Long>> valuations = new ArrayList<>();
    private final FailureList failures = new FailureList();
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<Statement> summary = new ArrayList<>();
    private final Set<String> relevantConstants = new HashSet<>();
    private final Map<SourceRange, Mark> marks = new LinkedHashMap<>();
    private final long started = System.nanoTime();
    private final String title;
    private final Optional<Question> question;
    private final Consumer<Outcome> onProgress;
    private Optional<Checklist> checklist = Optional.empty();
    private Provenance provenance;
    private Model loaded;
    private Map<String, Long> fixedConstants = Map.of();
    private List<String> swept = List.of();
    private Optional<Outcome.Chart> chart = Optional.empty();
    private IntFunction<Optional<? extends Destination>> rowLinks = row -> Optional.empty();
    private Optional<Statement> cancellation = Optional.empty();
    private boolean hasOneRow;
    private boolean told;

    /** @param onProgress is given what is known so far, on each {@link #publish} */
    OutcomeBuilder(
            String title,
            FilledForm choice,
            Optional<Question> question,
            Monitor monitor,
            Consumer<Outcome> onProgress) {
        this.title = title;
        this.question = question;
        this.onProgress = onProgress;
        this.choice = choice;
        this.monitor = monitor;
        provenance = Provenance.now(List.of(choice.file()));
    }

    void load() {
        valuations.addAll(choice.valuations());
        swept = Tables.varying(valuations);
        loaded = Models.load(choice.file(), monitor);
        provenance = provenance.including(loaded.files());
    }

    /** Shows the assertions at once, as rows that wait for their verdicts. */
    Checklist startChecklist(List<Assertion> assertions) {
        Checklist rows = new Checklist(
                assertions,
                valuations.stream()
                        .map(valuation -> Tables.only(swept, valuation))
                        .toList());
        checklist = Optional.of(rows);
        publish();
        return rows;
    }

    void publish() {
        onProgress.accept(outcome());
    }

    Monitor monitor() {
        return monitor;
    }

    boolean isSweep() {
        return !swept.isEmpty();
    }

    /** The model with the file's own constants. */
    Model loaded() {
        return loaded;
    }

    /** The model that a row was asked of. */
    Model modelOf(Row<?> row) {
        return row.overrides().isEmpty() ? loaded : loaded.withConstants(row.overrides());
    }

    /** As {@link #ask(List, Consumer, Consumer)}, with the usual words for a failure. */
    <R> List<Row<R>> ask(List<Task<R>> tasks, Consumer<Row<R>> onResults) {
        return ask(tasks, onResults, row -> addFailure(row, row.task().name()));
    }

    /** Asks the tasks for each valuation, and returns the rows that were finished before any cancellation. */
    <R> List<Row<R>> ask(List<Task<R>> tasks, Consumer<Row<R>> onResults, Consumer<Row<R>> onFailure) {
        Runner runner = new Runner(loaded, valuations, monitor);
        List<Row<R>> rows = new ArrayList<>();
        try {
            runner.run(tasks, row -> {
                noteConstants(row);
                hasOneRow = runner.isOnlyRow(row, tasks);
                (row.failure().isPresent() ? onFailure : onResults).accept(row);
                rows.add(row);
            });
        } catch (CancellationException cancelled) {
            if (rows.isEmpty()) {
                throw cancelled;
            }
            Row<R> last = rows.get(rows.size() - 1);
            int tried = valuations.indexOf(last.overrides()) + (last.number() == tasks.size() - 1 ? 1 : 0);
            String extent = isSweep()
                    ? tried + " of " + valuations.size() + " values were tried"
                    : "the results are incomplete";
            cancellation = Optional.of(new Statement("", "cancelled: " + extent, Tone.NEUTRAL, List.of()));
        }
        return rows;
    }

    private void noteConstants(Row<?> row) {
        fixedConstants = new LinkedHashMap<>(row.constants());
        // A constant that is computed from a swept one changes too.
        fixedConstants
                .keySet()
                .removeIf(name -> isSweep()
                        && (swept.contains(name) || !choice.constants().containsKey(name)));
    }

    /** @param process the one whose traces show why, if it is no response process */
    Statement addFailure(Row<?> row, String process) {
        FaseException cause = row.failure().orElseThrow().cause();
        // A failure does not say which constants it depends on.
        relevantConstants.addAll(row.constants().keySet());
        if (cause instanceof NotAResponseProcessException refusal) {
            Statement refused = refusal(row, process, refusal);
            add(refused);
            return refused;
        }
        Statement stopped =
                FailureStatements.of(row.topic().toString(), cause, run -> Optional.of(destination(modelOf(row), run)));
        addFailure(stopped, cause);
        return stopped;
    }

    /** A failure of the whole run belongs to no row, so it is shown in place of the rows. */
    void addFailure(String subject, Throwable failure) {
        checklist = Optional.empty();
        addFailure(FailureStatements.of(subject, failure), failure);
    }

    private void addFailure(Statement statement, Throwable failure) {
        provenance = provenance.including(FailureStatements.files(failure));
        failures.add(statement, isSweep());
    }

    Statement refusal(Row<?> row, String process, NotAResponseProcessException refusal) {
        Statement statement = FailureStatements.of(row.topic().toString(), refusal);
        for (Witness witness : refusal.witnesses()) {
            String trace = WitnessText.line(witness);
            DetailLink run = new DetailLink.ToWitness("trace " + trace, process, Optional.empty(), witness);
            statement = statement.with(Statement.Line.linked("trace", trace, destination(modelOf(row), run)));
        }
        return statement;
    }

    /** Names a run with its constants, since the title becomes the caption of an exported timeline. */
    String titleOf(Model model, String process, String what) {
        List<String> named =
                Stream.concat(swept.stream(), relevantConstants.stream()).toList();
        return Phrases.subject(process, Tables.only(named, model.constants())) + ": " + what;
    }

    /** Results outlive their job, so they must not keep its monitor. */
    Subject subject(Model model, String process) {
        return new Subject(
                choice.file(),
                model.withMonitor(Monitor.NONE),
                process,
                Optional.empty(),
                Tables.only(List.copyOf(choice.constants().keySet()), model.constants()));
    }

    private Destination destination(Model model, DetailLink link) {
        if (link instanceof DetailLink.ToWitness run) {
            Subject process = subject(model, run.process());
            Subject system = run.observer().map(process::observedBy).orElse(process);
            return new Destination.KnownRun(
                    titleOf(model, system.name(), run.what()), system, run.witness(), run.requests(), run.responses());
        }
        return new Destination.Source(((DetailLink.ToSource) link).range());
    }

    /** The findings on results of one valuation. */
    <R> List<Statement> tell(Model model, Report<R> report, List<R> batch) {

        Optional<Limit> reached = batch.stream()
                .flatMap(result -> report.limitReached(result).stream())
                .findFirst();
        return report.findings(batch).stream()
                .map(finding -> reached.isEmpty() || finding.warnings().isEmpty()
                        ? tell(model, finding)
                        : tell(model, finding).with(FailureStatements.remedy(reached)))
                .toList();
    }

    /** The constants that the finding depends on move to the title of the outcome, unless they are swept. */
    Statement tell(Model model, Finding finding) {
        told = true;
        relevantConstants.addAll(finding.topic().constants().keySet());
        Topic topic = finding.topic().withConstants(Tables.only(swept, model.constants()));
        return Statement.of(topic.toString(), finding, link -> destination(model, link));
    }

    /** Adds what all the results show together, such as the pattern of a sweep. */
    <R> List<Statement> addSummary(Report<R> report, List<Row<R>> rows) {
        boolean hasGaps = rows.stream().anyMatch(row -> row.results().isEmpty());
        List<Statement> found = report.summary(Row.resultsOf(rows), hasGaps).stream()
                .map(finding -> Statement.of(finding.topic().toString(), finding, link -> destination(loaded, link)))
                .toList();
        summary.addAll(found);
        return found;
    }

    void addSummary(Statement statement) {
        summary.add(statement);
    }

    boolean wasCancelled() {
        return cancellation.isPresent();
    }

    /** Adds a line for each result and each failure. It names the engines if one answered in place of the preferred one. */
    <R> void addTable(Report<R> report, List<Row<R>> rows) {
        RowTable<R> table = new RowTable<>(rows, report::table);
        if (Row.resultsOf(rows).stream()
                .anyMatch(result -> report.substitution(result).isPresent())) {
            table.withEngines(report);
        }
        if (!hasOneRow || Row.failuresIn(rows) == 0) {
            addTable(report.title(), table.table());
        }
    }

    /** It takes the place of an earlier mark on the same assertion. */
    void add(Mark mark) {
        marks.put(mark.range(), mark);
    }

    void linkRows(IntFunction<Optional<? extends Destination>> links) {
        rowLinks = links;
    }

    void add(Statement statement) {
        statements.add(statement);
    }

    void addTable(String tab, Table table) {
        if (!table.rows().isEmpty()) {
            tables.put(tab, table);
        }
    }

    /** Adds the table of rp, and its chart unless that would be empty. */
    void addValues(List<ResponsePerformance> results) {
        addValues(results, isSweep() ? Tables.performances(results) : Tables.values(results));
    }

    void addValues(List<ResponsePerformance> results, Table table) {
        addTable(Outcome.VALUES, table);
        if (results.size() <= MOST_CHARTED && !results.stream().allMatch(OutcomeBuilder::neverAnswers)) {
            chart = Optional.of(new Outcome.Chart(List.copyOf(results), RpChart.of(results)));
        }
    }

    /** Whether rp(n) is infinite for every n. */
    static boolean neverAnswers(ResponsePerformance result) {
        return result.formula()
                .filter(formula ->
                        formula.cases().stream().allMatch(each -> each.first().isInfinite()))
                .isPresent();
    }

    /** Failures come first, so that nobody takes part of a result for the whole. */
    Outcome outcome() {
        List<String> constants = new ArrayList<>();
        swept.forEach(name -> constants.add(name + " = " + choice.constants().get(name)));
        Map<String, Long> fixed = new LinkedHashMap<>(fixedConstants);
        if (told) {
            fixed.keySet()
                    .removeIf(name -> !relevantConstants.contains(name)
                            && !choice.constants().containsKey(name));
        }
        if (!fixed.isEmpty()) {
            constants.add(Phrases.constants(fixed));
        }
        String with = constants.isEmpty() ? "" : ", with " + String.join(", ", constants);
        return new Outcome(
                title,
                choice.file().getFileName() + with,
                Duration.ofNanos(System.nanoTime() - started),
                provenance,
                Stream.of(failures.statements(), cancellation.stream().toList(), summary, statements)
                        .flatMap(List::stream)
                        .toList(),
                checklist,
                new LinkedHashMap<>(tables),
                rowLinks,
                chart,
                List.copyOf(marks.values()),
                question);
    }
}
