package org.fase.dsl.ide.index;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Positions;

/** Works out the quick fixes for the problems in a model's root file. */
final class Fixes {
    private final LoadedModel model;
    private final String text;
    private final NavigableMap<Integer, Declaration> byOffset = new TreeMap<>();

    Fixes(LoadedModel model) {
        this.model = model;
        text = model.text();
    }

    List<Fix> of(ModelProblem problem) {
        Span span = Span.of(problem.position());
        Stream<Fix> changes = problem.data().stream()
                .map(other ->
                        fix(other.isEmpty() ? "Remove it" : "Change to '" + other + "'", new Replacement(span, other)));
        return switch (problem.code()) {
            case Codes.UNKNOWN_PROCESS, Codes.UNKNOWN_SET, Codes.UNKNOWN_VARIABLE ->
                Stream.concat(changes, creation(problem.code(), span).stream()).toList();
            case Codes.FOREIGN_NOTATION, Codes.LOWER_CASE_NAME, Codes.NEVER_PERFORMED -> changes.toList();
            case Codes.MISSING_SEMICOLON -> List.of(fix("Insert ';'", Replacement.insert(span.end(), ";")));
            case Codes.UNCLEAR_GROUPING ->
                List.of(fix(
                        "Add parentheses",
                        Replacement.insert(span.offset(), "("),
                        Replacement.insert(span.end(), ")")));
            default -> List.of();
        };
    }

    private Optional<Fix> creation(String code, Span name) {
        if (byOffset.isEmpty()) {
            model.root()
                    .getDeclarations()
                    .forEach(each -> byOffset.put(Positions.of(each).offset(), each));
        }
        return Optional.ofNullable(byOffset.floorEntry(name.offset()))
                .map(user -> creation(code, name, user.getValue()));
    }

    private Fix creation(String code, Span nameSpan, Declaration user) {
        String name = nameSpan.in(text);
        return switch (code) {
            case Codes.UNKNOWN_SET -> declare("set", name, "set " + name + " = {};", user);
            case Codes.UNKNOWN_VARIABLE -> declare("constant", name, "const " + name + " = 1;", user);
            default -> declare("process", name, Signatures.of(name, parametersFor(nameSpan, user)) + " = nil;", user);
        };
    }

    private static List<String> parametersFor(Span name, Declaration user) {
        int count = Contents.of(user, Call.class).stream()
                .filter(call ->
                        call.getTarget() == null && Positions.ofName(call).offset() == name.offset())
                .mapToInt(call -> call.getArguments().size())
                .sum();
        return Signatures.indexNames(count);
    }

    /** The new declaration goes on a line of its own after the one that uses it, and after a comment beside that. */
    private Fix declare(String noun, String name, String declaration, Declaration user) {
        int end = Span.of(Positions.of(user)).end();
        int lineEnd = Lines.endOf(text, end);
        String rest = text.substring(end, lineEnd).strip();
        boolean isClosed = text.charAt(end - 1) == ';';
        int place = isClosed && (rest.isEmpty() || rest.startsWith("//")) ? lineEnd : end;
        String inserted = (isClosed ? "" : ";") + Lines.delimiterOf(text) + declaration;
        return fix("Create " + noun + " '" + name + "'", Replacement.insert(place, inserted));
    }

    private Fix fix(String label, Replacement... replacements) {
        return new Fix(label, List.of(replacements), text.hashCode());
    }
}
