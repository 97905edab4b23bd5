package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.result.Caution;
import org.fase.cli.lsp.EditorSession.LensQuestion;
import org.fase.cli.lsp.EditorSession.ShownResult;
import org.fase.cli.lsp.LensCommands.Told;
import org.fase.cli.lsp.WorkspaceSnapshot.CheckedText;
import org.fase.dsl.ide.text.Span;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Runner;
import org.fase.presentation.runner.Task;

/** Runs the commands of the code lenses, and shows their results. */
final class CommandRuns {
    private final Supplier<EditorSession> session;
    private final Function<Throwable, String> explanation;
    private final Map<LensQuestion, CommandProgress> running = new ConcurrentHashMap<>();

    /** @param explanation says in the user's words why a command failed */
    CommandRuns(Supplier<EditorSession> session, Function<Throwable, String> explanation) {
        this.session = session;
        this.explanation = explanation;
    }

    /** Editors wait for a command's answer, and some freeze meanwhile. So this one has none, and a failure is a message. */
    void start(LensQuestion question) {
        LanguageClient client = session.get().client();
        launch(question, Optional.empty()).whenComplete((text, failure) -> {
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            if (cause != null && !(cause instanceof CancellationException)) {
                String reason = cause instanceof RequestRefusal ? cause.getMessage() : explanation.apply(cause);
                client.showMessage(new MessageParams(MessageType.Error, reason));
            }
        });
    }

    /** Gives the text that the command line would print. Asking again overtakes a run that is under way. */
    CompletableFuture<Object> launch(LensQuestion question, Optional<Either<String, Integer>> token) {
        EditorSession editor = session.get();
        WorkspaceSnapshot workspace = editor.snapshot();
        CompletableFuture<Object> answer = new CompletableFuture<>();
        CommandProgress progress = new CommandProgress(editor.client(), token, answer::isCancelled);
        Optional.ofNullable(running.put(question, progress)).ifPresent(CommandProgress::cancel);
        progress.announce(question.subject(), editor.supports());
        CompletableFuture.supplyAsync(() -> run(question, editor, workspace, progress), editor.threads())
                .whenComplete((text, failure) -> {
                    running.remove(question, progress);
                    progress.end();
                    if (failure == null) {
                        answer.complete(text);
                    } else if (progress.isCancelled()) {
                        answer.cancel(false);
                    } else {
                        answer.completeExceptionally(failure);
                    }
                });
        return answer;
    }

    private String run(
            LensQuestion question, EditorSession editor, WorkspaceSnapshot workspace, CommandProgress progress) {
        CheckedText asked = workspace.check(question.file(), progress::isCancelled);
        List<Row<Told>> rows = new ArrayList<>();
        try {
            Model model = Fase.load(question.file(), workspace.texts(), workspace.limits(), progress);
            Map<LensQuestion, Span> places = LensCommands.places(asked.index());
            List<LensCommands.Part> parts = LensCommands.parts(question, places, model);
            List<Task<Told>> tasks = parts.stream().map(LensCommands.Part::task).toList();
            Runner runner = new Runner(model, List.of(Map.of()), progress);
            runner.run(tasks, row -> {
                if (row.failure().isPresent() && runner.isOnlyRow(row, tasks)) {
                    throw row.failure().get().cause();
                }
                LensQuestion answered = parts.get(row.number()).question();
                if (places.containsKey(answered)) {
                    editor.show(answered, shown(row, places.get(answered), asked), progress::isCancelled);
                }

                rows.add(row);
            });
        } catch (FaseException | OutOfMemoryError failure) {
            throw new RequestRefusal(explanation.apply(failure));
        }
        List<Finding> findings = rows.stream().map(CommandRuns::finding).toList();
        boolean bad = findings.stream().anyMatch(CommandRuns::needsAttention);
        editor.client().showMessage(new MessageParams(bad ? MessageType.Warning : MessageType.Info, headline(rows)));
        return rows.stream().map(this::text).collect(Collectors.joining("\n\n"));
    }

    private ShownResult shown(Row<Told> row, Span place, CheckedText asked) {
        DiagnosticSeverity severity =
                needsAttention(finding(row)) ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information;
        TextRanges ranges = TextRanges.of(asked.index());
        List<Diagnostic> diagnostics = new ArrayList<>(List.of(new Diagnostic(
                ranges.range(place),
                text(row),
                row.failure().isPresent() ? DiagnosticSeverity.Error : severity,
                EditorSession.SOURCE)));
        for (Caution caution : finding(row).cautions().found()) {
            caution.position()
                    .filter(position -> position.file().equals(asked.index().file()))
                    .ifPresent(position -> diagnostics.add(new Diagnostic(
                            ranges.range(position),
                            caution.message(),
                            DiagnosticSeverity.Warning,
                            EditorSession.SOURCE)));
        }
        return new ShownResult(
                diagnostics,
                row.results().stream().flatMap(told -> told.coverage().stream()).findFirst(),
                asked.sources());
    }

    private static boolean needsAttention(Finding finding) {
        return finding.tone() == Tone.BAD || finding.tone() == Tone.DOUBTFUL;
    }

    private String text(Row<Told> row) {
        return row.failure()
                .map(failure -> finding(row).headline() + "\n" + explanation.apply(failure.cause()))
                .orElseGet(() -> finding(row).text().stripTrailing());
    }

    private static Finding finding(Row<Told> row) {
        return row.failureFinding().orElseGet(() -> row.results().get(0).finding());
    }

    private static String headline(List<Row<Told>> rows) {
        if (rows.size() == 1) {
            return finding(rows.get(0)).headline();
        }
        List<Tone> decided =
                Row.resultsOf(rows).stream().map(told -> told.finding().tone()).toList();
        return Phrases.sentence(AssertionReport.tallyOf(decided, Row.failuresIn(rows)));
    }

    void cancel(Either<String, Integer> token) {
        running.values().forEach(progress -> progress.cancelIfKnownAs(token));
    }

    void cancelAll() {
        running.values().forEach(CommandProgress::cancel);
    }

    boolean isRunningFor(Path file) {
        return running.keySet().stream().anyMatch(question -> question.file().equals(file));
    }

    void cancelAllFor(Path file) {
        running.forEach((question, progress) -> {
            if (question.file().equals(file)) {
                progress.cancel();
            }
        });
    }
}
