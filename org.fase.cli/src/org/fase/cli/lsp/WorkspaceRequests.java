package org.fase.cli.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.fase.analysis.control.FaseException;
import org.fase.cli.lsp.EditorSession.LensQuestion;
import org.fase.cli.lsp.EditorSession.ShownResult;
import org.fase.cli.lsp.WorkspaceSnapshot.CheckedText;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;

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
        Finding finding;
        try {
            finding = LensCommands.answer(
                    question, Fase.load(question.file(), workspace.texts(), workspace.limits(), progress));
        } catch (FaseException | OutOfMemoryError failure) {
            throw new RequestRefusal(explanation.apply(failure));
        }
        boolean bad = finding.tone() == Tone.BAD;
        String text = finding.text().stripTrailing();

        DiagnosticSeverity severity = bad ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information;
        LensCommands.placeOf(question, asked.index())
                .map(range ->
                        new ShownResult(new Diagnostic(range, text, severity, EditorSession.SOURCE), asked.sources()))
                .ifPresent(result -> session.get().show(question, result, progress::isCancelled));
        session.get()
                .client()
                .showMessage(new MessageParams(bad ? MessageType.Warning : MessageType.Info, finding.headline()));
        return text;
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
