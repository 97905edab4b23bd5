package org.fase.cli.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Fix;
import org.fase.dsl.ide.index.MarkedProblem;
import org.fase.dsl.ide.references.Rename;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Respacing;

/** Rename, formatting and quick fixes. */
final class SourceEdits {
    static final String NO_NAME = "Put the caret on a name first.";

    private SourceEdits() {}

    /** @param warn is told what the user should know of the new name */
    static WorkspaceEdit rename(WorkspaceSnapshot workspace, SymbolSearch search, String name, Consumer<String> warn) {
        Rename rename = new Rename(search);
        rename.obstacle().or(() -> rename.objection(name)).ifPresent(reason -> {
            throw new RequestRefusal(reason);
        });
        rename.warnings(name).forEach(warn);
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        for (SymbolSearch.SearchedFile file : search.files()) {
            List<Replacement> replacements = rename.replacementsIn(file, name);
            if (!replacements.isEmpty()) {
                edits.put(workspace.uriOf(file.file()), new TextRanges(file.file(), file.text()).edits(replacements));
            }
        }
        return new WorkspaceEdit(edits);
    }

    /** A text with a syntax error stays as it is, silently, since editors format on every save. */
    static List<TextEdit> format(FileIndex index) {
        return TextRanges.of(index).edits(Respacing.between(index.text(), PafasFormatter.format(index.text())));
    }

    /** The fixes of the problems on the lines of the range. */
    static List<CodeAction> fixes(String uri, FileIndex index, Range lines) {
        TextRanges ranges = TextRanges.of(index);
        List<CodeAction> actions = new ArrayList<>();
        for (MarkedProblem problem : index.problems()) {
            if (TextRanges.shareALine(ranges.range(problem.span()), lines)) {
                for (Fix fix : problem.fixes()) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(EditorSession.diagnostic(problem, ranges)));
                    action.setEdit(new WorkspaceEdit(Map.of(uri, ranges.edits(fix.replacements()))));
                    actions.add(action);
                }
            }
        }
        return actions;
    }
}
