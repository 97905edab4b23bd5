package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextSelection;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Tables;
import org.fase.presentation.report.Verdicts;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.RowTable;
import org.fase.presentation.runner.Tasks;

/** Verify. */
public final class VerifyAnalysis extends Analysis {
    private static final AssertionReport REPORT = new AssertionReport();
    private static final Option TYPED = Option.text(
            "assertion", "&Assertion:", "", "those of the file, or one such as P deadlock free", text -> {});

    /** The key of the one assertion to check, counted from 1. Its text is no key, as the user edits it and repeats. */
    private static final String NUMBER = "number";

    /** A result and the words for it. */
    private record Verdict(AssertionResult result, Statement statement, Optional<Coverage> coverage) {}

    static final VerifyAnalysis INSTANCE = new VerifyAnalysis();

    private VerifyAnalysis() {
        super(new Form(
                "verify",
                "Verify",
                "Checks the assertions of the file, or one that you type.",
                Form.Processes.NONE,
                true,
                List.of(TYPED)));
    }

    /** Starts at once, with the file's own constants, on the assertion at the caret or else on all. */
    public void start(Path file, Optional<ITextSelection> caret) {
        Consumer<Map<String, String>> begin = options -> start(new FilledForm(file, List.of(), Map.of(), options));
        if (caret.isEmpty()) {
            begin.accept(Map.of());
            return;
        }
        AnalysisJob.start(
                "Reading " + file.getFileName(),
                monitor -> optionsAt(caret.get(), Models.load(file, monitor).assertions()),
                begin,
                failure -> begin.accept(Map.of()));
    }

    private static Map<String, String> optionsAt(ITextSelection caret, List<Assertion> assertions) {
        Map<String, String> options = Map.of();
        for (int i = 0; i < assertions.size(); i++) {
            SourceRange range = assertions.get(i).range().orElseThrow();
            boolean inside =
                    range.offset() <= caret.getOffset() && caret.getOffset() <= range.offset() + range.length();
            if (inside || options.isEmpty() && range.line() == caret.getStartLine() + 1) {
                options = Map.of(NUMBER, Integer.toString(i + 1));
            }
        }
        return options;
    }

    @Override
    String title(FilledForm choice) {
        if (!choice.option(TYPED.key()).isEmpty()) {
            return "Verification of " + choice.option(TYPED.key());
        }
        return choice.option(NUMBER).isEmpty()
                ? "Verification of the assertions"
                : "Verification of assertion " + choice.option(NUMBER);
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        List<Assertion> asked = chosen(choice, outcome.loaded());
        Map<Row<AssertionResult>, Verdict> verdicts = new IdentityHashMap<>();
        List<Row<AssertionResult>> rows = outcome.ask(
                Tasks.verify(asked),
                row -> {
                    Statement statement = outcome.tell(outcome.modelOf(row), REPORT, row.results())
                            .get(0);
                    outcome.add(statement);
                    verdicts.put(row, new Verdict(row.results().get(0), statement, coverage(row, outcome)));
                },
                row -> outcome.addFailure(row, asked.get(row.number()).process()));
        RowTable<AssertionResult> table = outcome.addTable(REPORT, rows);
        if (!outcome.wasCancelled() && rows.size() > 1) {
            List<AssertionResult> results = Row.resultsOf(rows);
            long undecided = Row.failuresIn(rows);
            boolean allHold = undecided == 0 && results.stream().allMatch(AssertionResult::holds);
            outcome.addSummary(new Statement(
                    "",
                    AssertionReport.tally(results, undecided),
                    allHold ? goodUnlessWarned(results) : Tone.NEUTRAL,
                    List.of()));
        }
        outcome.addSummary(REPORT, rows);
        outcome.linkRows(line -> destination(table.origin(line), verdicts));
        rows.stream().collect(Collectors.groupingBy(Row::number)).forEach((number, own) -> {
            List<Verdict> decided =
                    own.stream().map(verdicts::get).filter(Objects::nonNull).toList();
            asked.get(number).range().ifPresent(range -> outcome.add(mark(range, decided, choice)));
        });
    }

    private static Tone goodUnlessWarned(List<AssertionResult> holding) {
        return holding.stream().anyMatch(AssertionResult::holdsWithWarning) ? Tone.DOUBTFUL : Tone.GOOD;
    }

    /** Only an assertion of the file has a mark to keep it. A sweep would pay for it with every value. */
    private static Optional<Coverage> coverage(Row<AssertionResult> row, OutcomeBuilder outcome) {
        Assertion assertion = row.results().get(0).assertion();
        if (!LimitPreferences.dimsPrefixes()
                || outcome.isSweep()
                || assertion.range().isEmpty()) {
            return Optional.empty();
        }
        try {
            return outcome.modelOf(row).withMonitor(outcome.monitor()).coverageIfQuick(assertion);
        } catch (CancellationException cancelled) {
            // The verdict stands, and the next assertion is not begun.
            return Optional.empty();
        }
    }

    /** The witness of a verdict, or the place of an error. */
    private static Optional<? extends Destination> destination(
            Row<AssertionResult> row, Map<Row<AssertionResult>, Verdict> verdicts) {
        return row.failure().isPresent()
                ? row.failure().get().problems().get(0).range().map(Destination.Source::new)
                : verdicts.get(row).statement().exhibits().findFirst();
    }

    private static List<Assertion> chosen(FilledForm choice, Model model) {
        if (!choice.option(TYPED.key()).isEmpty()) {
            return List.of(model.assertion(choice.option(TYPED.key())));
        }
        List<Assertion> all = model.assertions();
        Path file = choice.file().getFileName();
        if (all.isEmpty()) {
            throw new InputException(file + " has no assertions. Add one, such as: assert "
                    + model.processes().stream().findFirst().orElse("P") + " deadlock free;");
        }
        if (choice.option(NUMBER).isEmpty()) {
            return all;
        }
        int number = Integer.parseInt(choice.option(NUMBER));
        if (number > all.size()) {
            throw new InputException(file + " now has only " + Phrases.count(all.size(), "assertion"));
        }
        return List.of(all.get(number - 1));
    }

    /** Of a sweep it tells the first failure or warning. It names overridden constants, since the text beside it has other values. */
    private static Mark mark(SourceRange range, List<Verdict> verdicts, FilledForm choice) {
        if (verdicts.isEmpty()) {
            return new Mark(range, "not decided: see FASE Results", Tone.NEUTRAL, Optional.empty(), Optional.empty());
        }
        Verdict told = verdicts.stream()
                .filter(verdict -> !verdict.result().holds())
                .findFirst()
                .or(() -> verdicts.stream()
                        .filter(verdict -> verdict.result().holdsWithWarning())
                        .findFirst())
                .orElse(verdicts.get(0));
        AssertionResult result = told.result();
        Map<String, Long> overridden =
                Tables.only(List.copyOf(choice.constants().keySet()), result.constants());
        String text = result.holds() && choice.valuations().size() > 1
                ? "holds for " + verdicts.size() + " of "
                        + Phrases.count(choice.valuations().size(), "swept value")
                        + (result.holdsWithWarning() ? Verdicts.WITH_A_WARNING : "")
                : AssertionReport.verdict(result)
                        + (overridden.isEmpty() ? "" : ", with " + Phrases.constants(overridden));
        Tone ifAllHold =
                verdicts.size() == choice.valuations().size() ? goodUnlessWarned(List.of(result)) : Tone.NEUTRAL;
        return new Mark(
                range,
                text,
                result.holds() ? ifAllHold : Tone.BAD,
                told.statement().exhibits().findFirst(),
                told.coverage());
    }
}
