package org.fase.cli.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Fix;
import org.fase.dsl.ide.index.MarkedProblem;

/** The quick fixes and commands on some lines, in the form that the editor understands. */
final class CodeActions {
    /** Takes an edit and asks the editor to make it, for editors to which a code action can only be a command. */
    static final String FIX = "fase.fix";

    private final WorkspaceSnapshot workspace;
    private final FileIndex index;
    private final ClientSupport client;

    CodeActions(WorkspaceSnapshot workspace, FileIndex index, ClientSupport client) {
        this.workspace = workspace;
        this.index = index;
        this.client = client;
    }

    /** The commands of the code lenses are offered too, as some editors show no lenses and cannot cancel progress. */
    List<Either<Command, CodeAction>> at(CodeActionParams request, boolean isRunning) {
        String uri = request.getTextDocument().getUri();
        List<String> only = Objects.requireNonNullElse(request.getContext().getOnly(), List.of());
        boolean wantsAll = only.isEmpty() || only.contains(CodeActionKind.Empty);
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        if (wantsAll || only.contains(CodeActionKind.QuickFix)) {
            fixes(request.getRange()).forEach(fix -> inKnownForm(fix).ifPresent(actions::add));
        }
        if (wantsAll) {
            if (isRunning) {
                actions.add(Either.forLeft(new Command("Stop", LensCommands.STOP, List.of(uri))));
            }
            LensCommands.lenses(uri, index).stream()
                    .filter(lens -> TextRanges.shareALine(lens.getRange(), request.getRange()))
                    .forEach(lens -> actions.add(Either.forLeft(lens.getCommand())));
        }
        return actions;
    }

    private List<CodeAction> fixes(Range lines) {
        TextRanges ranges = TextRanges.of(index);
        List<CodeAction> actions = new ArrayList<>();
        for (MarkedProblem problem : index.problems()) {
            if (TextRanges.shareALine(ranges.range(problem.span()), lines)) {
                for (Fix fix : problem.fixes()) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(EditorSession.diagnostic(problem, ranges)));
                    action.setEdit(workspace.edit(Map.of(index.file(), ranges.edits(fix.replacements())), client));
                    actions.add(action);
                }
            }
        }
        return actions;
    }

    private Optional<Either<Command, CodeAction>> inKnownForm(CodeAction fix) {
        if (client.codeActionLiterals()) {
            return Optional.of(Either.forRight(fix));
        }
        return client.editsFromServer()
                ? Optional.of(Either.forLeft(new Command(fix.getTitle(), FIX, List.of(fix.getEdit()))))
                : Optional.empty();
    }

    static ApplyWorkspaceEditParams editIn(ExecuteCommandParams request) {
        List<Object> arguments = Objects.requireNonNullElse(request.getArguments(), List.of());
        String usage = FIX + " takes the edit of a quick fix.";
        if (arguments.size() != 1 || !(arguments.get(0) instanceof JsonObject edit)) {
            throw new RequestRefusal(usage);
        }
        try {
            return new ApplyWorkspaceEditParams(
                    new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class));
        } catch (JsonParseException noEdit) {
            throw new RequestRefusal(usage);
        }
    }
}
