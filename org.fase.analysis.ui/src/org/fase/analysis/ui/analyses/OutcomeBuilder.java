package org.fase.analysis.ui.analyses;

import java.io.UncheckedIOException;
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
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Question;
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
import org.fase.presentation.report.WitnessText;

/** Gathers the outcome of one run. A failure or a cancellation part of the way loses nothing found before it. */
final class OutcomeBuilder {
    /** More results than this take long to draw, and are read in the table. */
    private static final int MOST_CHARTED = 200;

    private final FilledForm choice;
    private final Monitor monitor;
    private final List<Map<String, Long>> valuations = new ArrayList<>();
    private final List<Statement> failures = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<Statement> summary = new ArrayList<>();
    private final Set<String> relevantConstants = new HashSet<>();
    private final List<Mark> marks = new ArrayList<>();
    private Provenance provenance;
    private Model loaded;
    private Map<String, Long> fixedConstants = Map.of();
    private List<String> swept = List.of();
    private Optional<Outcome.Chart> chart = Optional.empty();
    private IntFunction<Optional<? extends Destination>> rowLinks = row -> Optional.empty();
    private boolean limitReached;
    private boolean told;

    OutcomeBuilder(FilledForm choice, Monitor monitor) {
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

    Monitor monitor() {
        return monitor;
    }

    boolean isSweep() {
        return !swept.isEmpty();
    }

    /** Stops after a valuation that reaches a limit, since later ones tend to be larger still. */
    void forEachValuation(Consumer<Model> work) {
        for (int done = 0; done < valuations.size(); done++) {
            if (limitReached) {
                failures.add(unfinished("sweep stopped", done));
                return;
            }
            Map<String, Long> valuation = valuations.get(done);
            String position = Phrases.constants(Tables.only(swept, valuation));
            try {
                attempt(position, () -> work.accept(modelFor(valuation, position)));
            } catch (CancellationException e) {
                if (statements.isEmpty()) {
                    throw e;
                }
                failures.add(unfinished("cancelled", done));
                return;
            }
        }
    }

    private Model modelFor(Map<String, Long> valuation, String position) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        Model model = valuation.isEmpty() ? loaded : loaded.withConstants(valuation);
        Map<String, Long> fixed = new LinkedHashMap<>(model.constants());
        // A constant that is computed from a swept one changes too.
        fixed.entrySet()
                .removeIf(constant -> isSweep()
                        && (swept.contains(constant.getKey())
                                || !choice.constants().containsKey(constant.getKey())));
        fixedConstants = fixed;
        return isSweep() ? model.withMonitor(new SweepMonitor(monitor, position)) : model;
    }

    private Statement unfinished(String verdict, int done) {
        String extent =
                isSweep() ? done + " of " + valuations.size() + " values were tried" : "the results are incomplete";
        return new Statement("", verdict + ": " + extent, Tone.NEUTRAL, List.of());
    }

    /** Runs the work, and notes a failure of the kind that users cause instead of passing it on. */
    void attempt(String subject, Runnable work) {
        try {
            work.run();
        } catch (FaseException | UncheckedIOException | OutOfMemoryError failure) {
            noteFailure(FailureStatements.of(subject, failure), failure);
        }
    }

    /** As {@link #attempt}, for work on one process. */
    void attempt(Model model, String process, Runnable work) {
        attempt(nameOf(model, process), () -> {
            try {
                work.run();
            } catch (NotAResponseProcessException refusal) {
                add(refusal(model, process, refusal));
            }
        });
    }

    Statement refusal(Model model, String process, NotAResponseProcessException refusal) {
        Statement statement = FailureStatements.of(nameOf(model, process), refusal);
        for (Witness witness : refusal.witnesses()) {
            String trace = WitnessText.line(witness);
            DetailLink run = new DetailLink.ToWitness("trace " + trace, process, Optional.empty(), witness);
            statement = statement.with(Statement.Line.linked("trace", trace, destination(model, run)));
        }
        return statement;
    }

    private void noteFailure(Statement statement, Throwable failure) {
        limitReached |= failure instanceof LimitException || failure instanceof OutOfMemoryError;
        provenance = provenance.including(FailureStatements.files(failure));
        if (failures.stream().noneMatch(earlier -> earlier.lines().equals(statement.lines()) && isSweep())) {
            failures.add(statement);
        }
    }

    private String nameOf(Model model, String process) {
        return Phrases.subject(process, Tables.only(swept, model.constants()));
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
                .map(finding -> tell(model, finding))
                .map(statement ->
                        reached.isEmpty() || statement.lines().stream().noneMatch(Statement.Line::isWarning)
                                ? statement
                                : statement.with(FailureStatements.remedy(reached)))
                .toList();
    }

    Statement tell(Model model, Finding finding) {
        told = true;
        return Statement.of(subjectOf(finding, model), finding, link -> destination(model, link));
    }

    /** A finding's subject ends in the constants that it depends on. Here they move to the title, unless they are swept. */
    private String subjectOf(Finding finding, Model model) {
        String subject = finding.subject();
        int open = subject.lastIndexOf(" (");
        boolean bracketed = open >= 0 && subject.endsWith(")");
        List<String> names = Stream.of((bracketed ? subject.substring(open + 2) : subject).split(", "))
                .map(entry -> entry.substring(0, Math.max(0, entry.indexOf(" = "))))
                .toList();
        if (model.constants().keySet().containsAll(names)) {
            relevantConstants.addAll(names);
            subject = bracketed ? subject.substring(0, open) : "";
        }
        return subject.isEmpty() ? Phrases.constants(Tables.only(swept, model.constants())) : nameOf(model, subject);
    }

    /** Adds what all the results show together, such as the pattern of a sweep. */
    <R> void addSummary(Report<R> report, List<R> all) {
        for (Finding finding : report.summary(all)) {
            summary.add(Statement.of(finding.subject(), finding, link -> destination(loaded, link)));
        }
    }

    void addSummary(Statement statement) {
        summary.add(statement);
    }

    /** Whether nothing has failed or been cancelled. */
    boolean isComplete() {
        return failures.isEmpty();
    }

    <R> void addTable(Report<R> report, List<R> all) {
        addTable(report.title(), report.table(all));
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void linkRows(IntFunction<Optional<? extends Destination>> links) {
        rowLinks = links;
    }

    void add(Statement statement) {
        statements.add(statement);
    }

    void addTable(String title, Table table) {
        if (!table.rows().isEmpty()) {
            tables.put(title, table);
        }
    }

    /** Adds the table and the chart of rp. */
    void addValues(List<ResponsePerformance> results) {
        addTable(Outcome.VALUES, isSweep() ? Tables.performances(results) : Tables.values(results));
        if (!results.isEmpty() && results.size() <= MOST_CHARTED) {
            chart = Optional.of(new Outcome.Chart(List.copyOf(results), RpChart.of(results)));
        }
    }

    /** Failures come first, so that nobody takes part of a result for the whole. */
    Outcome outcome(String title, Optional<Question> question) {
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
                title + " in " + choice.file().getFileName() + with,
                provenance,
                Stream.of(failures, summary, statements).flatMap(List::stream).toList(),
                tables,
                rowLinks,
                chart,
                List.copyOf(marks),
                question);
    }

    private record SweepMonitor(Monitor whole, String position) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public void progress(String activity, long done, String unit) {
            whole.progress(activity + " (" + position + ")", done, unit);
        }
    }
}
