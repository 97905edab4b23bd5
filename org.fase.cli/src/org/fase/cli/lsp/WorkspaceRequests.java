package org.fase.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.cli.lsp.EditorSession.LensQuestion;
import org.fase.cli.lsp.EditorSession.ShownResult;
import org.fase.cli.lsp.WorkspaceSnapshot.CheckedText;
import org.fase.dsl.ide.text.Span;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Runner;
import org.fase.presentation.runner.Task;

/** Runs the commands of the code lenses, and answers the requests that concern all files. */
final class WorkspaceRequests implements WorkspaceService {
    private final Supplier<EditorSession> session;
    private final Function<Throwable, String> explanation;
    private final Map<LensQuestion, CommandProgress> running = new ConcurrentHashMap<>();

    /** @param explanation says in the user's words why a command failed */
    WorkspaceRequests(Supplier<EditorSession> session, Function<Throwable, String> explanation) {
        this.session = session;
        this.explanation = explanation;
    }

    /** Answers with the text that the command line would print. Asking again overtakes a run that is under way. */
    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams request) {
        LensQuestion question = LensCommands.question(request);
        EditorSession editor = session.get();
        WorkspaceSnapshot workspace = editor.snapshot();
        return CompletableFutures.computeAsync(editor.threads(), cancel -> {
            CommandProgress progress = new CommandProgress(editor.client(), cancel::isCanceled);
            Optional.ofNullable(running.put(question, progress)).ifPresent(CommandProgress::cancel);
            if (editor.capabilities()
                    .map(ClientCapabilities::getWindow)
                    .map(WindowClientCapabilities::getWorkDoneProgress)
                    .orElse(false)) {
                progress.announce(question.subject());
            }
            try {
                return run(question, workspace, progress);
            } finally {
                running.remove(question, progress);
                progress.end();
            }
        });
    }

    private String run(LensQuestion question, WorkspaceSnapshot workspace, CommandProgress progress) {
        CheckedText asked = workspace.check(question.file(), progress::isCancelled);
        List<Row<Finding>> rows = new ArrayList<>();
        try {
            Model model = Fase.load(question.file(), workspace.texts(), workspace.limits(), progress);
            Map<LensQuestion, Span> places = LensCommands.places(asked.index());
            List<LensCommands.Part> parts = LensCommands.parts(question, places, model);
            List<Task<Finding>> tasks =
                    parts.stream().map(LensCommands.Part::task).toList();
            Runner runner = new Runner(model, List.of(Map.of()), progress);
            runner.run(tasks, row -> {
                if (row.failure().isPresent() && runner.isOnlyRow(row, tasks)) {
                    throw row.failure().get().cause();
                }
                LensQuestion answered = parts.get(row.number()).question();
                if (places.containsKey(answered)) {
                    session.get().show(answered, diagnostic(row, places.get(answered), asked), progress::isCancelled);
                }

                rows.add(row);
            });
        } catch (FaseException | OutOfMemoryError failure) {
            throw new RequestRefusal(explanation.apply(failure));
        }
        List<Finding> findings = rows.stream().map(WorkspaceRequests::finding).toList();
        boolean bad = findings.stream().anyMatch(finding -> finding.tone() == Tone.BAD);
        session.get()
                .client()
                .showMessage(new MessageParams(bad ? MessageType.Warning : MessageType.Info, headline(rows)));
        return rows.stream().map(this::text).collect(Collectors.joining("\n\n"));
    }

    private ShownResult diagnostic(Row<Finding> row, Span place, CheckedText asked) {
        DiagnosticSeverity severity =
                finding(row).tone() == Tone.BAD ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information;
        Range range = TextRanges.of(asked.index()).range(place);
        return new ShownResult(
                new Diagnostic(
                        range,
                        text(row),
                        row.failure().isPresent() ? DiagnosticSeverity.Error : severity,
                        EditorSession.SOURCE),
                asked.sources());
    }

    private String text(Row<Finding> row) {
        return row.failure()
                .map(failure -> finding(row).headline() + "\n" + explanation.apply(failure.cause()))
                .orElseGet(() -> finding(row).text().stripTrailing());
    }

    private static Finding finding(Row<Finding> row) {
        return row.failureFinding().orElseGet(() -> row.results().get(0));
    }

    private static String headline(List<Row<Finding>> rows) {
        if (rows.size() == 1) {
            return finding(rows.get(0)).headline();
        }
        List<Finding> decided = Row.resultsOf(rows);
        long failed =
                decided.stream().filter(finding -> finding.tone() == Tone.BAD).count();
        return Phrases.sentence(AssertionReport.tally(decided.size() - failed, failed, Row.failuresIn(rows)));
    }

    void cancel(Either<String, Integer> token) {
        running.values().forEach(progress -> progress.cancelIfKnownAs(token));
    }

    void cancelAll() {
        running.values().forEach(CommandProgress::cancel);
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams request) {
        return session.get()
                .read((workspace, cancel) ->
                        Either.forRight(SymbolQueries.matching(workspace, request.getQuery(), cancel)));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams event) {
        session.get().filesChanged();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams event) {
        // The limits are options of the command, and there are no other settings.
    }
}
