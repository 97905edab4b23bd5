package org.fase.cli.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;
import org.fase.dsl.ide.index.FileIndex;

/** Hands each request about a text to the class that answers it. */
final class DocumentRequests implements TextDocumentService {
    private final Supplier<EditorSession> session;
    private final CommandRuns runs;

    DocumentRequests(Supplier<EditorSession> session, CommandRuns runs) {
        this.session = session;
        this.runs = runs;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams event) {
        TextDocumentItem item = event.getTextDocument();
        session.get().change(item.getUri(), before -> new Document(item.getVersion(), item.getText(), false));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams event) {
        session.get()
                .change(
                        event.getTextDocument().getUri(),
                        before -> before == null
                                ? null
                                : new Document(
                                        event.getTextDocument().getVersion(),
                                        before.applyTextDocumentChanges(event.getContentChanges())
                                                .getContents(),
                                        false));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams event) {
        runs.cancelAllFor(FileUris.pathOf(event.getTextDocument().getUri()));
        session.get().change(event.getTextDocument().getUri(), before -> null);
    }

    /** The text is unchanged, but not every editor reports files that other programs have written. */
    @Override
    public void didSave(DidSaveTextDocumentParams event) {
        session.get().filesChanged();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams request) {
        boolean snippets = session.get().supports().snippets();
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) ->
                                Either.forLeft(CompletionItems.at(index, caret(index, request), snippets)));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams request) {
        boolean byOffset = session.get().supports().parametersByOffset();
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> CompletionItems.parameters(index, caret(index, request), byOffset)
                                .orElse(null));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams request) {
        boolean markdown = session.get().supports().markdownInHovers();
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> SymbolQueries.hover(index, caret(index, request), markdown)
                                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams request) {
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> Either.forLeft(
                                SymbolQueries.definition(workspace, index, caret(index, request), cancel)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> SymbolQueries.search(
                                        workspace, index, caret(index, request), cancel)
                                .map(search -> SymbolQueries.references(
                                        workspace, search, request.getContext().isIncludeDeclaration()))
                                .orElse(List.of()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams request) {
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> SymbolQueries.highlights(index, caret(index, request)));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        boolean nested = session.get().supports().nestedSymbols();
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) ->
                                Outlines.of(index, request.getTextDocument().getUri(), nested));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams request) {
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> Either3.forFirst(index.occurrenceAt(caret(index, request))
                                .map(name -> TextRanges.of(index).range(name.span()))
                                .orElseThrow(() -> new RequestRefusal(SourceEdits.NO_NAME))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
        EditorSession editor = session.get();
        Consumer<String> warn = text -> editor.client().showMessage(new MessageParams(MessageType.Warning, text));
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) -> SymbolQueries.search(
                                        workspace, index, caret(index, request), cancel)
                                .map(search -> workspace.edit(
                                        SourceEdits.rename(search, request.getNewName(), warn), editor.supports()))
                                .orElseThrow(() -> new RequestRefusal(SourceEdits.NO_NAME)));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
        return session.get().read(request.getTextDocument(), (workspace, index, cancel) -> SourceEdits.format(index));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
        ClientSupport client = session.get().supports();
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) ->
                                new CodeActions(workspace, index, client).at(request, runs.isRunningFor(index.file())));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams request) {
        return session.get()
                .read(
                        request.getTextDocument(),
                        (workspace, index, cancel) ->
                                LensCommands.lenses(request.getTextDocument().getUri(), index));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
        return session.get().read(request.getTextDocument(), (workspace, index, cancel) -> {
            TextRanges ranges = TextRanges.of(index);
            return index.folds().stream()
                    .map(fold -> new FoldingRange(
                            ranges.position(fold.offset()).getLine(),
                            ranges.position(fold.end() - 1).getLine()))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
        return session.get().read(request.getTextDocument(), (workspace, index, cancel) -> TokenColours.of(index));
    }

    private static int caret(FileIndex index, TextDocumentPositionParams request) {
        return TextRanges.offset(index.text(), request.getPosition());
    }
}
