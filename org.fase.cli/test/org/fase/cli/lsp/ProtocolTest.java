package org.fase.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server against the rules of the protocol, and the habits of real editors. */
class ProtocolTest extends EditorFixture {
    private static final String ENDLESS =
            "Count(n) = in.Count(n + 1) + if (n > 0) out.Count(n - 1);\nEndless = Count(0);";
    private static final String CAPABLE = """
            {"capabilities": {"workspace": {"workspaceEdit": {"documentChanges": true}}, "textDocument": {
              "hover": {"contentFormat": ["markdown"]},
              "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
              "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}}""";
    private static final String ALGORITHM = "// a_b\nalgorithm A { process P { a; } }\nassert \"safe\": B never b;";

    private CompletableFuture<Object> execute(Command command) {
        return server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
    }

    private List<Either<Command, CodeAction>> actions(TextDocumentIdentifier text, int line, String... only)
            throws Exception {
        var context = new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
        var range = new Range(new Position(line, 0), new Position(line, 0));
        return server.getTextDocumentService()
                .codeAction(new CodeActionParams(text, range, context))
                .get();
    }

    private static List<String> titles(List<Either<Command, CodeAction>> actions) {
        return actions.stream()
                .map(action -> action.map(Command::getTitle, CodeAction::getTitle))
                .toList();
    }

    private static int errorOf(CompletableFuture<?> answer) {
        var failure = assertThrows(ExecutionException.class, answer::get);
        return ((ResponseErrorException) failure.getCause()).getResponseError().getCode();
    }

    private WorkspaceEdit rename(TextDocumentIdentifier text) throws Exception {
        return server.getTextDocumentService()
                .rename(new RenameParams(text, new Position(0, 0), "R"))
                .get();
    }

    @Test
    void aLensIsAnsweredWhileItsRunGoesOnUntilItIsStopped() throws Exception {
        initialize("{}");
        var text = open("a.pafas", ENDLESS);
        assertNull(execute(actions(text, 1).get(0).getLeft()).get());
        var offered = actions(text, 1);
        assertEquals(List.of("Stop", "Analyze Endless"), titles(offered));
        execute(offered.get(0).getLeft()).get();
        while (titles(actions(text, 1)).contains("Stop")) {
            Thread.sleep(10);
        }
        assertEquals(List.of(), List.copyOf(messages));
    }

    @Test
    void theResultOrFailureOfALensIsAMessage() throws Exception {
        initialize("{}");
        var text = open("a.pafas", "P = out.in.P;\nassert P deadlock free;");
        execute(actions(text, 1).get(0).getLeft());
        assertEquals(new MessageParams(MessageType.Info, "P deadlock free: holds"), messages.take());
        execute(actions(text, 0).get(0).getLeft());
        var failure = messages.take();
        assertEquals(MessageType.Error, failure.getType());
        assertTrue(failure.getMessage().contains("no request pending"), failure::toString);
    }

    @Test
    void progressGoesToTheClientsTokenWhichCanCancelIt() throws Exception {
        initialize("{}");
        var token = Either.<String, Integer>forRight(7);
        var arguments = List.<Object>of("fase.analyze", open("a.pafas", ENDLESS).getUri(), "Endless");
        var answer =
                server.getWorkspaceService().executeCommand(new ExecuteCommandParams("fase.start", arguments, token));
        var first = progress.take();
        assertEquals(
                List.of(token, WorkDoneProgressKind.begin),
                List.of(first.getToken(), first.getValue().getLeft().getKind()));
        server.cancelProgress(new WorkDoneProgressCancelParams(token));
        assertEquals(ResponseErrorCode.RequestCancelled.getValue(), errorOf(answer));
        assertEquals(
                WorkDoneProgressKind.end,
                List.copyOf(progress)
                        .get(progress.size() - 1)
                        .getValue()
                        .getLeft()
                        .getKind());
    }

    @Test
    void aRequestIsAnsweredForItsOwnTextWhateverChangesMeanwhile() throws Exception {
        initialize(CAPABLE);
        var text = open("a.pafas", "Q = " + "a.Q + ".repeat(2000) + "nil;");
        var service = server.getTextDocumentService();
        var renamed = service.rename(new RenameParams(text, new Position(0, 0), "R"));
        var colours = service.semanticTokensFull(new SemanticTokensParams(text));
        service.didSave(new DidSaveTextDocumentParams(open("b.pafas", "")));
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(text.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(""))));
        var edit = renamed.get().getDocumentChanges().get(0).getLeft();
        assertEquals(
                List.of(1, 2001),
                List.of(edit.getTextDocument().getVersion(), edit.getEdits().size()));
        assertEquals(5 * 4002, colours.get().getData().size());
    }

    @Test
    void renameSearchesTheRootAndFoldersThatAreAddedLater() throws Exception {
        for (var name : List.of("root/deep", "later", "lib")) {
            Files.createDirectories(folder.resolve(name));
        }
        var inRoot = Files.writeString(folder.resolve("root/deep/a.pafas"), "import \"../../lib/q.pafas\"; P = Q;");
        var inLater = Files.writeString(folder.resolve("later/b.pafas"), "import \"../lib/q.pafas\"; P = Q;");
        initialize("{\"rootUri\": \"" + folder.resolve("root").toUri() + "\"}");
        var text = open("lib/q.pafas", "Q = a;");
        assertEquals(
                Set.of(text.getUri(), inRoot.toUri().toString()),
                rename(text).getChanges().keySet());
        var change =
                new WorkspaceFoldersChangeEvent(List.of(workspaceFolder("later")), List.of(workspaceFolder("root")));
        server.getWorkspaceService().didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(change));
        assertEquals(
                Set.of(text.getUri(), inLater.toUri().toString()),
                rename(text).getChanges().keySet());
    }

    private WorkspaceFolder workspaceFolder(String name) {
        return new WorkspaceFolder(folder.resolve(name).toUri().toString(), name);
    }

    @Test
    void aRenamedFolderIsNoticedWithoutAWordFromTheEditor() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("q.pafas"), "Q = a;");
        initialize("{}");
        var text = open("a.pafas", "import \"lib/q.pafas\"; P = Q;");
        assertEquals(0, diagnostics(text).size());
        Files.move(folder.resolve("lib"), folder.resolve("old"));
        assertEquals(1, diagnostics(text).size());
        Files.move(folder.resolve("old"), folder.resolve("lib"));
        assertEquals(0, diagnostics(text).size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file://%s/[a] 100%%#.pafas",
                "file://localhost%s/%%5Ba%%5d%%20100%%25%%23.pafas",
                "FILE:%s/b/../[a]%%20100%%25#.pafas"
            })
    void aUriNamesItsFileHoweverLittleIsEncoded(String form) throws Exception {
        initialize("{}");
        assertEquals(
                folder.resolve("[a] 100%#.pafas"),
                FileUris.pathOf(form.formatted(folder.toUri().getRawPath())));
    }

    @Test
    void aCapableEditorGetsNestedSymbolsMarkdownAndLiterals() throws Exception {
        initialize(CAPABLE);
        var text = open("a.pafas", ALGORITHM);
        var symbols = server.getTextDocumentService()
                .documentSymbol(new DocumentSymbolParams(text))
                .get();
        assertEquals("P", symbols.get(0).getRight().getChildren().get(0).getName());
        assertEquals("safe", symbols.get(1).getRight().getName());
        assertEquals(
                new MarkupContent(
                        "markdown", "`algorithm A`\n\na\\_b\n\n```pafas\nalgorithm A { process P { a; } }\n```"),
                hover(text));
        var fixes = actions(text, 2, "quickfix");
        assertTrue(!fixes.isEmpty() && fixes.stream().allMatch(Either::isRight));
        assertEquals(List.of(), actions(text, 2, "source.organizeImports"));
        assertEquals(fixes.size() + 1, actions(text, 2).size());
    }

    @Test
    void aPlainEditorGetsFlatSymbolsPlainTextAndCommands() throws Exception {
        initialize("{\"capabilities\": {\"workspace\": {\"applyEdit\": true}}}");
        var text = open("a.pafas", ALGORITHM);
        var symbols = server.getTextDocumentService()
                .documentSymbol(new DocumentSymbolParams(text))
                .get();
        assertEquals(3, symbols.stream().filter(Either::isLeft).count());
        assertEquals(new MarkupContent("plaintext", "algorithm A\na_b\nalgorithm A { process P { a; } }"), hover(text));
        var fixes = actions(text, 2, "quickfix");
        execute(fixes.get(fixes.size() - 1).getLeft());
        assertEquals(
                "\nB = nil;",
                applied.take().getChanges().get(text.getUri()).get(0).getNewText());
    }

    private MarkupContent hover(TextDocumentIdentifier text) throws Exception {
        return server.getTextDocumentService()
                .hover(new HoverParams(text, new Position(1, 10)))
                .get()
                .getContents()
                .getRight();
    }

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws Exception {
        var symbols = new WorkspaceSymbolParams("");
        assertEquals(
                ResponseErrorCode.ServerNotInitialized.getValue(),
                errorOf(server.getWorkspaceService().symbol(symbols)));
        initialize("{}");
        server.shutdown().get();
        open("a.pafas", "P = ;");
        assertEquals(
                ResponseErrorCode.InvalidRequest.getValue(),
                errorOf(server.getWorkspaceService().symbol(symbols)));
        assertEquals(ResponseErrorCode.InvalidRequest.getValue(), errorOf(server.shutdown()));
        assertEquals(List.of(), List.copyOf(published));
    }
}
