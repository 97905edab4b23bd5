package org.fase.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.fase.analysis.control.Limits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An editor made of LSP4J's own client, connected to a server of its own. */
@Timeout(120)
abstract class EditorFixture implements LanguageClient {
    final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    final BlockingQueue<MessageParams> messages = new LinkedBlockingQueue<>();
    final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
    final BlockingQueue<WorkspaceEdit> applied = new LinkedBlockingQueue<>();
    LanguageServer server;
    private CompletableFuture<Boolean> served;

    @TempDir
    Path folder;

    @BeforeEach
    void connect() throws Exception {
        var requests = Pipe.open();
        var answers = Pipe.open();
        served = CompletableFuture.supplyAsync(
                () -> new PafasLanguageServer(Limits.DEFAULT, Throwable::getMessage)
                        .serve(Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())),
                work -> new Thread(work).start());
        var launcher = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()));
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    @AfterEach
    void leave() throws Exception {
        server.shutdown().handle((nothing, secondTime) -> nothing).get();
        server.exit();
        assertTrue(served.get());
    }

    /** @param json the parameters as an editor sends them */
    void initialize(String json) throws Exception {
        server.initialize(new MessageJsonHandler(Map.of()).getGson().fromJson(json, InitializeParams.class))
                .get();
    }

    TextDocumentIdentifier open(String name, String text) {
        var uri = folder.resolve(name).toUri().toString();
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "pafas", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    List<Diagnostic> diagnostics(TextDocumentIdentifier text) throws InterruptedException {
        var next = published.take();
        while (!next.getUri().equals(text.getUri())) {
            next = published.take();
        }
        return next.getDiagnostics();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void showMessage(MessageParams message) {
        messages.add(message);
    }

    @Override
    public void notifyProgress(ProgressParams report) {
        progress.add(report);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams request) {
        applied.add(request.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}
}
