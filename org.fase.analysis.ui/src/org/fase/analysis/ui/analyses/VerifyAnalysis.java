package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextSelection;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Tables;

/** Verify. */
public final class VerifyAnalysis extends Analysis {
    private static final AssertionReport REPORT = new AssertionReport();
    private static final Option TYPED = Option.text(
            "assertion", "&Assertion:", "", "those of the file, or one such as P deadlock free", text -> {});

    /** The key of the one assertion to check, counted from 1. Its text is no key, as the user edits it and repeats. */
    private static final String NUMBER = "number";

    /** A result and the words for it. */
    private record Verdict(AssertionResult result, Statement statement) {}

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
        List<Verdict> verdicts = new ArrayList<>();
        List<Assertion> asked = new ArrayList<>();
        outcome.forEachValuation(model -> {
            for (Assertion assertion : chosen(choice, model)) {
                asked.add(assertion);
                outcome.attempt(model, assertion.text(), () -> {
                    AssertionResult result = model.verify(assertion);
                    Statement statement =
                            outcome.tell(model, REPORT, List.of(result)).get(0);
                    verdicts.add(new Verdict(result, statement));
                    outcome.add(statement);
                });
            }
        });
        List<AssertionResult> results = verdicts.stream().map(Verdict::result).toList();
        outcome.addTable(REPORT, results);
        if (outcome.isComplete() && results.size() > 1 && results.size() == asked.size()) {
            boolean allHold = results.stream().allMatch(AssertionResult::holds);
            outcome.addSummary(
                    new Statement("", AssertionReport.tally(results), allHold ? Tone.GOOD : Tone.NEUTRAL, List.of()));
        }
        outcome.addSummary(REPORT, results);
        outcome.linkRows(row -> verdicts.get(row).statement().exhibits().findFirst());
        Map<Assertion, List<Verdict>> byAssertion = verdicts.stream()
                .collect(Collectors.groupingBy(verdict -> verdict.result().assertion()));
        asked.stream()
                .distinct()
                .forEach(assertion -> assertion
                        .range()
                        .ifPresent(range ->
                                outcome.add(mark(range, byAssertion.getOrDefault(assertion, List.of()), choice))));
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

    /** Of a sweep it tells the first failure. It names overridden constants, since the text beside it has other values. */
    private static Mark mark(SourceRange range, List<Verdict> verdicts, FilledForm choice) {
        if (verdicts.isEmpty()) {
            return new Mark(range, "not decided: see FASE Results", Tone.NEUTRAL, Optional.empty());
        }
        Verdict told = verdicts.stream()
                .filter(verdict -> !verdict.result().holds())
                .findFirst()
                .orElse(verdicts.get(0));
        AssertionResult result = told.result();
        Map<String, Long> overridden =
                Tables.only(List.copyOf(choice.constants().keySet()), result.constants());
        String text = result.holds() && choice.valuations().size() > 1
                ? "holds for " + verdicts.size() + " of "
                        + Phrases.count(choice.valuations().size(), "swept value")
                : AssertionReport.verdict(result)
                        + (overridden.isEmpty() ? "" : ", with " + Phrases.constants(overridden));
        return new Mark(
                range,
                text,
                result.holds() ? Tone.GOOD : Tone.BAD,
                told.statement().exhibits().findFirst());
    }
}
