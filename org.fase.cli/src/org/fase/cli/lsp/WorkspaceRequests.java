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
                    session.get().show(answered, shown(row, places.get(answered), asked), progress::isCancelled);
                }

                rows.add(row);
            });
        } catch (FaseException | OutOfMemoryError failure) {
            throw new RequestRefusal(explanation.apply(failure));
        }
        List<Finding> findings = rows.stream().map(WorkspaceRequests::finding).toList();
        boolean bad = findings.stream().anyMatch(WorkspaceRequests::needsAttention);
        session.get()
                .client()
                .showMessage(new MessageParams(bad ? MessageType.Warning : MessageType.Info, headline(rows)));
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
