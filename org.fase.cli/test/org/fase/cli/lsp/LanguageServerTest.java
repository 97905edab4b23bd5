package org.fase.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.fase.analysis.control.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the session with Neovim does not reach. */
class LanguageServerTest extends EditorFixture {
    @BeforeEach
    void start() throws Exception {
        initialize("{}");
    }

    @Test
    void aClosedImportIsReadFromDiskAgain() throws Exception {
        Files.writeString(folder.resolve("b.pafas"), "Old = a.nil;");
        var imported = open("b.pafas", "New = a.nil;");
        var main = open("a.pafas", "import \"b.pafas\";\r\nP = New;");
        assertEquals(List.of(), diagnostics(main));
        server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(imported));
        assertEquals(
                new Range(new Position(1, 4), new Position(1, 7)),
                diagnostics(main).get(0).getRange());
    }

    @Test
    void renameReachesImportersThatAreNotOpen() throws Exception {
        var importer = Files.writeString(folder.resolve("a b.pafas"), "import \"b.pafas\"; P = Q;");
        var edit = server.getTextDocumentService()
                .rename(new RenameParams(open("b.pafas", "Q = a.nil;"), new Position(0, 0), "R"))
                .get();
        assertEquals(
                List.of(new TextEdit(new Range(new Position(0, 22), new Position(0, 23)), "R")),
                edit.getChanges().get(importer.toUri().toString()));
    }

    @Test
    void aTextWithoutAFileIsCheckedToo() throws Exception {
        var untitled = new TextDocumentIdentifier("untitled:Untitled-1");
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(untitled.getUri(), "pafas", 1, "P = ;")));
        assertEquals(DiagnosticSeverity.Error, diagnostics(untitled).get(0).getSeverity());
        assertNull(server.getTextDocumentService()
                .hover(new HoverParams(untitled, new Position(99, 99)))
                .get());
    }

    @Test
    void coloursFoldsHintsAndSymbols() throws Exception {
        var text = open("a.pafas", "/* a\n b */\nQ(i, j) = _a.Q(i, 1);");
        var service = server.getTextDocumentService();
        assertEquals(
                List.of(0, 0, 4, 1, 0, 1, 0, 5, 1, 0, 1, 0, 1, 3, 0),
                service.semanticTokensFull(new SemanticTokensParams(text))
                        .get()
                        .getData()
                        .subList(0, 15));
        assertEquals(
                List.of(new FoldingRange(0, 1)),
                service.foldingRange(new FoldingRangeRequestParams(text)).get());
        assertEquals(
                1,
                service.signatureHelp(new SignatureHelpParams(text, new Position(2, 18)))
                        .get()
                        .getActiveParameter());
        assertEquals(
                "Q(i, j)",
                server.getWorkspaceService()
                        .symbol(new WorkspaceSymbolParams("q"))
                        .get()
                        .getRight()
                        .get(0)
                        .getName());
    }

    @Test
    void aResultStaysUntilATextThatItDependsOnChanges() throws Exception {
        var imported = Files.writeString(folder.resolve("b.pafas"), "Q = a.Q;");
        var main = open("a.pafas", "import \"b.pafas\"; assert Q deadlock free;");
        assertEquals(List.of(), diagnostics(main));
        server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("fase.verify", List.of(main.getUri(), "Q deadlock free")))
                .get();
        assertEquals(DiagnosticSeverity.Information, diagnostics(main).get(0).getSeverity());
        open("other.pafas", "");
        assertEquals(1, diagnostics(main).size());
        Files.writeString(imported, "Q = a.nil;");
        server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        assertEquals(List.of(), diagnostics(main));
    }

    @Test
    void aCommandThatFailsSaysWhy() {
        var command = new ExecuteCommandParams(
                "fase.analyze", List.of(open("a.pafas", "P = out.in.P;").getUri(), "P"));
        var failure = assertThrows(
                ExecutionException.class, server.getWorkspaceService().executeCommand(command)::get);
        assertTrue(failure.getCause().getMessage().contains("no request pending"), failure::toString);
    }

    @Test
    void lensesTellLongAssertionsApartThatStartAlike() throws Exception {
        var start = "assert " + "a.".repeat(600);
        var text = open("long.pafas", start + "nil never b;\n" + start + "b.nil never b;");
        assertTrue(runLens(text, 0).contains("never b: holds"));
        assertTrue(runLens(text, 1).contains("never b: fails"));
    }

    @Test
    void verifyingAllGoesOnAfterAnError() throws Exception {
        var text =
                open("all.pafas", "P(i) = a(1 / i).P(i - 1);\nassert P(1) deadlock free;\nassert not a.nil never a;");
        assertEquals(List.of(), diagnostics(text));
        var answer = runLens(text, 2);
        assertTrue(answer.startsWith("P(1) deadlock free: stopped by an error\n"), answer);
        assertTrue(answer.contains("\n\nnot a.nil never a: holds"), answer);
        assertEquals(1, diagnostics(text).size());
        assertEquals(
                List.of("1 Error", "2 Information"),
                diagnostics(text).stream()
                        .map(shown -> shown.getRange().getStart().getLine() + " " + shown.getSeverity())
                        .toList());
    }

    @Test
    void aWarningMarksItsPlaceAndPrefixesThatNeverFireAreDimmed() throws Exception {
        var text = open("stuck.pafas", "A = a.A + x(0).A;\nB = x(1).B;\nassert A ||{x(*)} B deadlock free;");
        assertEquals(List.of(), diagnostics(text));

        assertTrue(runLens(text, 0).contains("holds, with a warning"));
        assertEquals(
                List.of("2:0 Warning null", "1:4 Warning null", "0:10 Hint [Unnecessary]", "1:4 Hint [Unnecessary]"),
                diagnostics(text).stream()
                        .map(shown -> shown.getRange().getStart().getLine() + ":"
                                + shown.getRange().getStart().getCharacter() + " " + shown.getSeverity() + " "
                                + shown.getTags())
                        .toList());
    }

    private String runLens(TextDocumentIdentifier text, int index) throws Exception {
        var lens = server.getTextDocumentService()
                .codeLens(new CodeLensParams(text))
                .get()
                .get(index)
                .getCommand();
        var arguments = lens.getArguments();
        var waiting = new ExecuteCommandParams(
                ((JsonPrimitive) arguments.get(0)).getAsString(), arguments.subList(1, arguments.size()));
        return (String) server.getWorkspaceService().executeCommand(waiting).get();
    }

    @Test
    void anAlgorithmHasLensesLikeAProcess() throws Exception {
        var text = open(
                "a.pafas", "algorithm A { process P { loop { in<*>; out; } } }\nassert \"alive\": A deadlock free;");
        assertTrue(runLens(text, 0).startsWith("alive: holds"));
        assertEquals(
                List.of("Verify", "Analyze A"),
                server.getTextDocumentService().codeLens(new CodeLensParams(text)).get().stream()
                        .map(lens -> lens.getCommand().getTitle())
                        .toList());
    }

    @Test
    void anEditorThatLeavesEndsTheServer() {
        var other = new PafasLanguageServer(Limits.DEFAULT, Throwable::getMessage);
        assertFalse(other.serve(new ByteArrayInputStream(new byte[0]), new ByteArrayOutputStream()));
    }

    @Test
    void patternsBecomeSnippetsOrPlainText() {
        var pattern = "${X} = $$a.${X}(${p0:value('i''')})${cursor}";
        assertEquals("${1:X} = \\$a.${1:X}(${2:i'})$0", CompletionItems.text(pattern, true));
        assertEquals("X = $a.X(i')", CompletionItems.text(pattern, false));
    }
}
