package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Takes the editor's commands, and the requests and notices that concern all files. */
final class WorkspaceRequests implements WorkspaceService {
    private final Supplier<EditorSession> session;
    private final CommandRuns runs;

    WorkspaceRequests(Supplier<EditorSession> session, CommandRuns runs) {
        this.session = session;
        this.runs = runs;
    }

    static List<String> commands() {
        return Stream.concat(
                        LensCommands.NAMES.stream(), Stream.of(LensCommands.START, LensCommands.STOP, CodeActions.FIX))
                .toList();
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams request) {
        EditorSession editor = session.get();
        Optional<Either<String, Integer>> token = Optional.ofNullable(request.getWorkDoneToken());
        if (CodeActions.FIX.equals(request.getCommand())) {
            editor.client().applyEdit(CodeActions.editIn(request));
        } else if (LensCommands.STOP.equals(request.getCommand())) {
            runs.cancelAllFor(LensCommands.fileToStop(request));
        } else if (LensCommands.START.equals(request.getCommand()) && token.isEmpty()) {
            runs.start(LensCommands.question(request));
        } else {
            // A client's token is valid only until the answer, so a client that gives one is ready to wait.
            return runs.launch(LensCommands.question(request), token);
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change) {
        session.get()
                .changeFolders(
                        pathsOf(change.getEvent().getAdded()),
                        pathsOf(change.getEvent().getRemoved()));
    }

    static List<Path> pathsOf(List<WorkspaceFolder> folders) {
        return folders.stream()
                .flatMap(folder -> FileUris.fileOf(folder.getUri()).stream())
                .toList();
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams request) {
        return session.get()
                .read((workspace, cancel) -> Either.forRight(Outlines.matching(workspace, request.getQuery(), cancel)));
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
