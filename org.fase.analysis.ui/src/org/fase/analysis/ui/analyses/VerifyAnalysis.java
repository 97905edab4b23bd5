package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.marks.PlacedMarks;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.Target;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;

/** Verify. */
public final class VerifyAnalysis extends Analysis {

    private static final Option TYPED = Option.text(
            "assertion", "&Assertion:", "", "those of the file, or one such as P deadlock free", text -> {});

    /** The key of the one assertion to check, counted from 1. Its text is no key, as the user edits it and repeats. */
    private static final String NUMBER = "number";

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

    /** Starts at once, with the file's own constants. */
    public void startOnAll(Path file) {
        start(all(file));
    }

    /** The verdicts show in the editor, so a maximised one stays as it is. */
    public void startAfterSaving(Path file) {
        if (!Windows.current().getActivePage().isPageZoomed()) {
            ResultsView.reveal();
        }
        startUnseen(all(file));
    }

    private static FilledForm all(Path file) {
        return new FilledForm(file, List.of(), Map.of(), Map.of());
    }

    /** Starts on the assertion at the caret, or on all if there is none. */
    public void startAt(Path file, ITextSelection caret) {
        AnalysisJob.start(
                "Reading " + file.getFileName(),
                monitor -> optionsAt(caret, Models.load(file, monitor).assertions()),
                options -> start(new FilledForm(file, List.of(), Map.of(), options)),
                failure -> startOnAll(file));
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
    void started(FilledForm choice) {
        PlacedMarks.setAwaited(choice.file(), true);
    }

    @Override
    void ended(FilledForm choice) {
        PlacedMarks.setAwaited(choice.file(), false);
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        Model model = outcome.loaded();
        if (choice.option(TYPED.key()).isEmpty() && model.assertions().isEmpty()) {
            outcome.add(withoutAssertions(choice.file(), model));
        } else {
            new Verification(choice, chosen(choice, model), outcome).run();
        }
    }

    private static Statement withoutAssertions(Path file, Model model) {
        String example = "assert " + model.topProcesses().stream().findFirst().orElse("P") + " deadlock free;";
        Runnable analyze = () -> Analyses.PERFORMANCE.start(new Target(file, Optional.empty(), List.of()));
        return new Statement(
                "",
                file.getFileName() + " has no assertions",
                Tone.NEUTRAL,
                List.of(
                        Statement.Line.plain("add one", "such as " + example),
                        Statement.Line.linked(
                                "or", "analyze its performance (Shift+F9)", new Destination.Command(analyze))),
                true);
    }

    private static List<Assertion> chosen(FilledForm choice, Model model) {
        if (!choice.option(TYPED.key()).isEmpty()) {
            return List.of(model.assertion(choice.option(TYPED.key())));
        }
        List<Assertion> all = model.assertions();
        Path file = choice.file().getFileName();

        if (choice.option(NUMBER).isEmpty()) {
            return all;
        }
        int number = Integer.parseInt(choice.option(NUMBER));
        if (number > all.size()) {
            throw new InputException(file + " now has only " + Phrases.count(all.size(), "assertion"));
        }
        return List.of(all.get(number - 1));
    }
}
