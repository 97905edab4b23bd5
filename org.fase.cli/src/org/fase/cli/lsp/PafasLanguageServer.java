package org.fase.cli.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.fase.analysis.control.Limits;
import org.fase.dsl.ide.assist.Proposals;

/** Starts and ends the conversation with an editor, and says what the server can do. */
public final class PafasLanguageServer implements LanguageServer {
    private final Limits limits;
    private final CommandRuns runs;
    private final DocumentRequests documents;
    private final WorkspaceRequests workspace;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile LanguageClient client;
    private volatile EditorSession session;
    private volatile boolean wasShutDown;

    /** @param explanation says in the user's words why an analysis failed */
    public PafasLanguageServer(Limits limits, Function<Throwable, String> explanation) {
        this.limits = limits;
        runs = new CommandRuns(this::session, explanation);
        documents = new DocumentRequests(this::session, runs);
        workspace = new WorkspaceRequests(this::session, runs);
    }

    /** Serves until the editor says exit or goes away. Returns whether it had asked for a shutdown first. */
    public boolean serve(InputStream in, OutputStream out) {
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(this)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(threads)
                .wrapMessages(this::withoutUntimelyNotices)
                .create();
        client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> awaitEnd(listening));
        ended.join();
        runs.cancelAll();
        Optional.ofNullable(session).ifPresent(EditorSession::end);
        threads.shutdown();
        return wasShutDown;
    }

    /** Before initialize and after shutdown, the protocol wants every notification but exit dropped. */
    private MessageConsumer withoutUntimelyNotices(MessageConsumer next) {
        boolean isIncoming = next instanceof RemoteEndpoint;
        return message -> {
            boolean isDropped = isIncoming
                    && (session == null || wasShutDown)
                    && message instanceof NotificationMessage notice
                    && !"exit".equals(notice.getMethod());
            if (!isDropped) {
                next.consume(message);
            }
        };
    }

    private void awaitEnd(Future<Void> listening) {
        try {
            listening.get();
        } catch (ExecutionException broken) {
            wasShutDown = false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            exit();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
        if (session != null) {
            throw refusal(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        }
        ClientSupport supports = new ClientSupport(request.getCapabilities());
        session = new EditorSession(
                client, supports, new WorkspaceSnapshot(foldersOf(request), limits, Map.of()), threads);
        threads.execute(Proposals::warmUp);
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(supports), new ServerInfo(EditorSession.SOURCE)));
    }

    /** An editor without workspace folders sends only a root. */
    private static List<Path> foldersOf(InitializeParams request) {
        if (request.getWorkspaceFolders() != null
                && !request.getWorkspaceFolders().isEmpty()) {
            return WorkspaceRequests.pathsOf(request.getWorkspaceFolders());
        }
        return Optional.ofNullable(request.getRootUri()).flatMap(FileUris::fileOf).stream()
                .toList();
    }

    private static ServerCapabilities capabilities(ClientSupport supports) {
        TextDocumentSyncOptions texts = new TextDocumentSyncOptions();
        texts.setOpenClose(true);
        texts.setChange(TextDocumentSyncKind.Full);
        texts.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(texts);
        can.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", "[", ",")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(
                supports.preparingRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(true);
        can.setCodeLensProvider(new CodeLensOptions(false));
        ExecuteCommandOptions commands = new ExecuteCommandOptions(WorkspaceRequests.commands());
        commands.setWorkDoneProgress(true);
        can.setExecuteCommandProvider(commands);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        can.setFoldingRangeProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenColours.legend(), true));
        return can;
    }

    /** Asks to be told when another program changes a model, since an open text may import it. */
    @Override
    public void initialized(InitializedParams event) {
        if (session().supports().watchingFiles()) {
            Object models = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.pafas"))));
            client.registerCapability(new RegistrationParams(
                    List.of(new Registration("models", "workspace/didChangeWatchedFiles", models))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        session().end();
        wasShutDown = true;
        runs.cancelAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams event) {
        runs.cancel(event.getToken());
    }

    @Override
    public void setTrace(SetTraceParams event) {
        // The server writes no trace, and the inherited method would log a failure.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }

    private EditorSession session() {
        if (session == null) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
        }
        if (wasShutDown) {
            throw refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        return session;
    }

    private static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }
}
