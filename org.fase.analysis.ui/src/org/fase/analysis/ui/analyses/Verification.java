package org.fase.analysis.ui.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fase.analysis.Model;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.outcome.Checklist;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Tables;
import org.fase.presentation.report.Verdicts;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;

/** Checks assertions one after another, and shows each verdict as it arrives. Not for the UI thread. */
final class Verification {
    private static final AssertionReport REPORT = new AssertionReport();

    private final FilledForm choice;
    private final List<Assertion> asked;
    private final OutcomeBuilder outcome;
    private final int valuations;
    private final Checklist checklist;

    /** In the order of the checklist. One that was cancelled has neither a result nor a failure. */
    private final List<Row<AssertionResult>> rows = new ArrayList<>();

    Verification(FilledForm choice, List<Assertion> asked, OutcomeBuilder outcome) {
        this.choice = choice;
        this.asked = asked;
        this.outcome = outcome;
        valuations = choice.valuations().size();
        checklist = outcome.startChecklist(asked);
    }

    void run() {
        try {
            outcome.ask(Tasks.verify(asked).stream().map(this::cancellable).toList(), this::ended, this::ended);
        } catch (CancellationException beforeAnyVerdict) {
            outcome.addSummary(new Statement("", "cancelled", Tone.NEUTRAL, List.of()));
        } finally {
            checklist.close();
        }
        outcome.addTable(REPORT, rows);
        if (!outcome.wasCancelled() && rows.size() > 1) {
            outcome.addSummary(checklist.tally());
        }
        checklist.setPatterns(outcome.addSummary(REPORT, rows));
        IntStream.range(0, asked.size()).forEach(number -> mark(number, Optional.empty()));
        // A sweep would pay for the coverage with every value.
        if (LimitPreferences.dimsPrefixes() && !outcome.isSweep()) {
            outcome.publish();
            addCoverage();
        }
    }

    /** A task that its row can cancel, and that then has no result. */
    private Task<AssertionResult> cancellable(Task<AssertionResult> task) {
        Monitor whole = outcome.monitor();
        Monitor own = new Monitor() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled() || checklist.isRunningRowCancelled();
            }

            @Override
            public void progress(String activity, long done, String unit) {
                whole.progress(activity, done, unit);
            }
        };
        Function<Model, List<AssertionResult>> work = model -> {
            try {
                return checklist.isRunningRowCancelled()
                        ? List.of()
                        : task.work().apply(model.withMonitor(own)).stream()
                                .map(result -> withWarningsOfItsText(model, result))
                                .toList();
            } catch (CancellationException cancelled) {
                if (whole.isCancelled()) {
                    throw cancelled;
                }
                return List.of();
            }
        };
        return new Task<>(task.name(), task.keys(), work, List.of());
    }

    /** A row must not be green if the editor warns that its claim is empty, as for a misspelt action. */
    private static AssertionResult withWarningsOfItsText(Model model, AssertionResult result) {
        Optional<SourceRange> claim = result.assertion().range();
        if (claim.isEmpty() || !result.cautions().found().isEmpty()) {
            return result;
        }
        List<Caution> inside = model.warnings().stream()
                .filter(warning -> warning.range().filter(claim.get()::contains).isPresent())
                .map(warning -> Caution.at(warning.range(), warning.message()))
                .toList();
        return result.withCautions(Cautions.of(inside));
    }

    private void ended(Row<AssertionResult> row) {
        rows.add(row);
        if (row.failure().isPresent()) {
            checklist.end(outcome.addFailure(row, asked.get(row.number()).process()), false);
        } else if (row.results().isEmpty()) {
            checklist.skip();
        } else {
            Statement statement =
                    outcome.tell(outcome.modelOf(row), REPORT, row.results()).get(0);
            outcome.add(statement);
            Assertion assertion = asked.get(row.number());
            checklist.end(
                    assertion.name().isEmpty()
                            ? statement
                            : statement.with(Statement.Line.plain("claim", assertion.text())),
                    true);
        }
        if (valuations == 1) {
            mark(row.number(), Optional.empty());
            outcome.publish();
        }
    }

    /** It comes after all verdicts, so that none waits for it. Assertions on the same process share theirs. */
    private void addCoverage() {
        Map<List<Object>, Optional<Coverage>> known = new HashMap<>();
        try {
            for (Row<AssertionResult> row : rows) {
                Assertion assertion = asked.get(row.number());
                if (assertion.range().isPresent() && !row.results().isEmpty()) {
                    mark(
                            row.number(),
                            known.computeIfAbsent(
                                    List.of(assertion.process(), assertion.observer()),
                                    system -> outcome.modelOf(row)
                                            .withMonitor(outcome.monitor())
                                            .coverageIfQuick(assertion)));
                }
            }
        } catch (CancellationException cancelled) {
            // The verdicts stand.
        }
    }

    /** Of a sweep the mark tells the first failure or warning. An assertion that was never tried keeps its earlier mark. */
    private void mark(int number, Optional<Coverage> coverage) {
        Assertion assertion = asked.get(number);
        List<Integer> ended = IntStream.iterate(number, row -> row < rows.size(), row -> row + asked.size())
                .filter(row -> checklist.verdict(row).isPresent())
                .boxed()
                .toList();
        List<Integer> decided =
                ended.stream().filter(row -> !rows.get(row).results().isEmpty()).toList();
        if (assertion.range().isEmpty() || ended.isEmpty()) {
            return;
        }
        SourceRange range = assertion.range().orElseThrow();
        String name = assertion.title();
        if (decided.isEmpty()) {
            String why = "not decided: "
                    + rows.get(ended.get(0)).failure().orElseThrow().verdict();
            outcome.add(new Mark(range, name, why, Tone.BAD, List.of(), ended.get(0), coverage));
            return;
        }
        int told = decided.stream()
                .filter(row -> !result(row).holds())
                .findFirst()
                .or(() -> decided.stream()
                        .filter(row -> result(row).holdsWithWarning())
                        .findFirst())
                .orElse(decided.get(0));
        AssertionResult result = result(told);
        Tone tone = result.holds() && decided.size() < valuations
                ? Tone.NEUTRAL
                : checklist.verdict(told).orElseThrow().statement().tone();
        outcome.add(new Mark(range, name, words(result, decided.size()), tone, result.warnings(), told, coverage));
    }

    private AssertionResult result(int row) {
        return rows.get(row).results().get(0);
    }

    /** They name overridden constants, since the text beside them has other values. */
    private String words(AssertionResult result, int decided) {
        if (result.holds() && valuations > 1) {
            return "holds for " + decided + " of " + Phrases.count(valuations, "swept value")
                    + (result.holdsWithWarning() ? Verdicts.WITH_A_WARNING : "");
        }
        Map<String, Long> overridden =
                Tables.only(List.copyOf(choice.constants().keySet()), result.constants());
        return AssertionReport.verdict(result)
                + (overridden.isEmpty() ? "" : ", with " + Phrases.constants(overridden));
    }
}
