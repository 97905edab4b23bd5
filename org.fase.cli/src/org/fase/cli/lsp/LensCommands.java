package org.fase.cli.lsp;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.fase.analysis.Model;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.Label;
import org.fase.cli.lsp.EditorSession.LensQuestion;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Span;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.PerformanceReport;
import org.fase.presentation.report.Phrases;

/** The questions that a code lens asks. Each command takes the file's URI, and the text of a process or an assertion. */
final class LensCommands {
    private static final String VERIFY = "fase.verify";
    private static final String ANALYZE = "fase.analyze";

    static final List<String> NAMES = List.of(VERIFY, ANALYZE);

    private LensCommands() {}

    static List<CodeLens> lenses(String uri, FileIndex index) {
        TextRanges ranges = TextRanges.of(index);
        List<CodeLens> lenses = new ArrayList<>();
        places(index)
                .forEach((question, span) -> lenses.add(new CodeLens(
                        ranges.range(span),
                        new Command(
                                question.command().equals(VERIFY) ? "Verify" : "Analyze " + question.subject(),
                                question.command(),
                                List.of(uri, question.subject())),
                        null)));
        return lenses;
    }

    static LensQuestion question(ExecuteCommandParams request) {
        List<Object> arguments = Objects.requireNonNullElse(request.getArguments(), List.of());
        if (NAMES.contains(request.getCommand())
                && arguments.size() == 2
                && arguments.get(0) instanceof JsonPrimitive uri
                && arguments.get(1) instanceof JsonPrimitive subject) {
            return new LensQuestion(
                    WorkspaceSnapshot.pathOf(uri.getAsString()), request.getCommand(), subject.getAsString());
        }
        throw new RequestRefusal("The commands are " + Phrases.list(NAMES) + ". Each takes a URI and a text.");
    }

    static Optional<Range> placeOf(LensQuestion question, FileIndex index) {
        return Optional.ofNullable(places(index).get(question)).map(TextRanges.of(index)::range);
    }

    static Finding answer(LensQuestion question, Model model) {
        return question.command().equals(VERIFY)
                ? AssertionReport.finding(model.verify(assertion(question.subject(), model)))
                : PerformanceReport.finding(model.analyze(question.subject(), List.of(), List.of()));
    }

    /** The file's own if it has one with this text, so that an error has its position. */
    private static Assertion assertion(String text, Model model) {
        return model.assertions().stream()
                .filter(own -> own.text().equals(text))
                .findFirst()
                .orElseGet(() -> model.assertion(text));
    }

    private static Map<LensQuestion, Span> places(FileIndex index) {
        Map<LensQuestion, Span> places = new LinkedHashMap<>();
        index.assertions()
                .forEach(assertion ->
                        places.put(new LensQuestion(index.file(), VERIFY, assertion.text()), assertion.span()));
        // Only a model that speaks of in and out can have a response process.
        if (index.actions().keySet().containsAll(List.of(Label.IN.action(), Label.OUT.action()))) {
            index.ownDeclarations()
                    .filter(declared -> declared.parameters().isEmpty())
                    .map(Declared::symbol)
                    .filter(symbol -> symbol.kind() == SymbolKind.PROCESS)
                    .forEach(symbol ->
                            places.put(new LensQuestion(index.file(), ANALYZE, symbol.name()), symbol.span()));
        }
        return places;
    }
}
