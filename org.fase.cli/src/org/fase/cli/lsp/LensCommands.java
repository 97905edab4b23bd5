package org.fase.cli.lsp;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.cli.lsp.EditorSession.LensQuestion;
import org.fase.dsl.ide.index.AssertionEntry;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Span;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.PerformanceReport;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;

/** The questions that a code lens asks. Each command takes the file's URI, and the text of a process or an assertion. */
final class LensCommands {
    private static final String VERIFY = "fase.verify";
    private static final String VERIFY_ALL = "fase.verifyAll";
    private static final String ANALYZE = "fase.analyze";
    static final List<String> NAMES = List.of(VERIFY, VERIFY_ALL, ANALYZE);

    /** Takes one of those commands and its arguments, and answers without waiting for the result. */
    static final String START = "fase.start";
    /** Takes a URI, and ends the runs for that file. */
    static final String STOP = "fase.stop";

    /** A question with one answer, and the work that words it. */
    record Part(LensQuestion question, Task<Told> task) {}

    /** @param coverage that of a verified assertion, if it was quick to find */
    record Told(Finding finding, Optional<Coverage> coverage) {}

    private LensCommands() {}

    static List<CodeLens> lenses(String uri, FileIndex index) {
        TextRanges ranges = TextRanges.of(index);
        List<CodeLens> lenses = new ArrayList<>();
        places(index)
                .forEach(
                        (question, span) -> lenses.add(new CodeLens(ranges.range(span), command(uri, question), null)));
        if (index.assertions().size() > 1) {
            Range first = ranges.range(index.assertions().get(0).span());
            lenses.add(new CodeLens(first, new Command("Verify all", START, List.of(VERIFY_ALL, uri)), null));
        }
        return lenses;
    }

    private static Command command(String uri, LensQuestion question) {
        return new Command(
                question.command().equals(VERIFY) ? "Verify" : "Analyze " + question.subject(),
                START,
                question.namesakes() == 0
                        ? List.of(question.command(), uri, question.subject())
                        : List.of(question.command(), uri, question.subject(), question.namesakes()));
    }

    private static List<JsonPrimitive> argumentsOf(ExecuteCommandParams request) {
        List<JsonPrimitive> arguments = new ArrayList<>();
        for (Object argument : Objects.requireNonNullElse(request.getArguments(), List.of())) {
            if (!(argument instanceof JsonPrimitive primitive)) {
                throw usage();
            }
            arguments.add(primitive);
        }
        return arguments;
    }

    static Path fileToStop(ExecuteCommandParams request) {
        List<JsonPrimitive> arguments = argumentsOf(request);
        if (arguments.size() != 1) {
            throw new RequestRefusal(STOP + " takes a URI.");
        }
        return FileUris.pathOf(arguments.get(0).getAsString());
    }

    static LensQuestion question(ExecuteCommandParams request) {
        List<JsonPrimitive> arguments = argumentsOf(request);
        String command = START.equals(request.getCommand()) && !arguments.isEmpty()
                ? arguments.remove(0).getAsString()
                : request.getCommand();
        boolean all = VERIFY_ALL.equals(command);
        boolean numbered = VERIFY.equals(command)
                && arguments.size() == 3
                && arguments.get(2).isNumber();
        if (!NAMES.contains(command) || !numbered && arguments.size() != (all ? 1 : 2)) {
            throw usage();
        }
        return new LensQuestion(
                FileUris.pathOf(arguments.get(0).getAsString()),
                command,
                all ? "All assertions" : arguments.get(1).getAsString(),
                numbered ? arguments.get(2).getAsInt() : 0);
    }

    private static RequestRefusal usage() {
        return new RequestRefusal(
                "The commands are " + VERIFY + " and " + ANALYZE + ", which take a URI and a text, and " + VERIFY_ALL
                        + ", which takes a URI. " + START + " takes one of them before its arguments.");
    }

    /** Where the lens of each question with one answer stands. */
    static Map<LensQuestion, Span> places(FileIndex index) {
        Map<LensQuestion, Span> places = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (AssertionEntry assertion : index.assertions()) {
            int namesakes = seen.merge(assertion.text(), 1, Integer::sum) - 1;
            places.put(new LensQuestion(index.file(), VERIFY, assertion.text(), namesakes), assertion.span());
        }
        // Only a model that speaks of in and out can have a response process.
        if (index.actions().keySet().containsAll(List.of(Label.IN.action(), Label.OUT.action()))) {
            index.ownDeclarations()
                    .filter(declared -> declared.parameters().isEmpty())
                    .map(Declared::symbol)
                    .filter(symbol -> symbol.kind().isProcess())
                    .forEach(symbol ->
                            places.put(new LensQuestion(index.file(), ANALYZE, symbol.name(), 0), symbol.span()));
        }
        return places;
    }

    static List<Part> parts(LensQuestion question, Map<LensQuestion, Span> places, Model model) {
        if (question.command().equals(ANALYZE)) {
            Task<ResponsePerformance> task = Tasks.analyze(List.of(question.subject()), List.of(), List.of())
                    .get(0);
            return List.of(new Part(
                    question,
                    task.then((asked, result) -> new Told(PerformanceReport.finding(result), Optional.empty()))));
        }
        List<LensQuestion> questions = question.command().equals(VERIFY)
                ? List.of(question)
                : places.keySet().stream()
                        .filter(each -> each.command().equals(VERIFY))
                        .toList();
        if (questions.isEmpty()) {
            throw new RequestRefusal("The file has no assertions.");
        }
        // A lens may show only the start of a long assertion, so the file's own are found by their places.
        Map<Integer, Assertion> byOffset = new HashMap<>();
        model.assertions().forEach(own -> byOffset.put(own.range().orElseThrow().offset(), own));
        List<Part> parts = new ArrayList<>();
        for (LensQuestion each : questions) {
            Assertion assertion = Optional.ofNullable(places.get(each))
                    .map(span -> byOffset.get(span.offset()))
                    .orElseGet(() -> model.assertion(each.subject()));
            Task<AssertionResult> task = Tasks.verify(List.of(assertion)).get(0);
            parts.add(new Part(
                    each,
                    task.then((asked, result) ->
                            new Told(AssertionReport.finding(result), asked.coverageIfQuick(assertion)))));
        }
        return parts;
    }
}
