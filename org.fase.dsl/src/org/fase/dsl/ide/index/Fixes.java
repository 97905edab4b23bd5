package org.fase.dsl.ide.index;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;

/** Works out the quick fixes for the problems in a model's root file. */
final class Fixes {
    private final LoadedModel model;
    private final String text;
    private final NavigableMap<Integer, EObject> byOffset = new TreeMap<>();

    Fixes(LoadedModel model) {
        this.model = model;
        text = model.text();
    }

    List<Fix> of(ModelProblem problem) {
        Span span = Span.of(problem.position());
        Stream<Fix> changes =
                problem.data().stream().map(other -> fix(labelFor(other, span), new Replacement(span, other)));
        return switch (problem.code()) {
            case Codes.UNKNOWN_PROCESS,
                    Codes.UNKNOWN_SET,
                    Codes.UNKNOWN_VARIABLE,
                    Codes.UNKNOWN_ENUMERATION,
                    Codes.UNKNOWN_CHANNEL ->
                Stream.concat(changes, creations(span)).toList();
            case Codes.FOREIGN_NOTATION, Codes.NEVER_PERFORMED, Codes.UNKNOWN_LABEL, Codes.TYPE_MISMATCH ->
                changes.toList();
            case Codes.LOWER_CASE_NAME ->
                problem.data().stream().map(name -> capitalisation(span, name)).toList();
            case Codes.UNUSED_NAME -> removal(span).stream().toList();
            case Codes.MISSING_SEMICOLON -> List.of(fix("Insert ';'", Replacement.insert(span.end(), ";")));
            case Codes.UNCLEAR_GROUPING -> List.of(parentheses("Add parentheses", span.offset(), span.end()));
            case Codes.POSTFIX_REACH ->
                List.of(parentheses(
                        "Put the parallel composition in parentheses",
                        Integer.parseInt(problem.data().get(0)),
                        Integer.parseInt(problem.data().get(1))));
            default -> List.of();
        };
    }

    private Fix parentheses(String label, int open, int close) {
        return fix(label, Replacement.insert(open, "("), Replacement.insert(close, ")"));
    }

    /** The same warning is given for a channel that is only received from, which cannot simply go. */
    private Optional<Fix> removal(Span name) {
        return statementAt(name)
                .flatMap(algorithm -> namedAt(name, algorithm, Named.class)
                        .filter(named -> Contents.of(algorithm, EObject.class).stream()
                                .noneMatch(use -> use.eCrossReferences().contains(named))))
                .map(named -> fix(
                        "Remove '" + named.getName() + "'",
                        new Replacement(withItsSpace(Span.of(Positions.of(named))), "")));
    }

    /** The whole line if nothing else is on it, and otherwise the span with the space after it. */
    private Span withItsSpace(Span span) {
        int start = Lines.startOf(text, span.offset());
        String rest = text.substring(span.end(), Lines.endOf(text, span.end()));
        return rest.isBlank() && text.substring(start, span.offset()).isBlank()
                ? Span.between(start, Lines.startAfter(text, span.end()))
                : new Span(
                        span.offset(),
                        span.length() + rest.length() - rest.stripLeading().length());
    }

    private Fix capitalisation(Span declared, String name) {
        List<Span> uses = statementAt(declared)
                .flatMap(statement -> namedAt(declared, statement, Named.class))
                .map(LowerCaseUses::of)
                .orElse(List.of());
        Replacement[] replacements = Stream.concat(Stream.of(declared), uses.stream())
                .sorted(Comparator.comparingInt(Span::offset))
                .map(span -> new Replacement(span, name))
                .toArray(Replacement[]::new);
        return fix("Change to '" + name + "'" + (uses.isEmpty() ? "" : ", with its uses"), replacements);
    }

    /** The declaration or assertion that holds the span. */
    private Optional<EObject> statementAt(Span span) {
        if (byOffset.isEmpty()) {
            ModelFile.of(model.root())
                    .statements()
                    .forEach(each -> byOffset.put(Positions.of(each).offset(), each));
        }
        return Optional.ofNullable(byOffset.floorEntry(span.offset())).map(Map.Entry::getValue);
    }

    private static <T extends EObject> Optional<T> namedAt(Span name, EObject statement, Class<T> type) {
        return Contents.of(statement, type).stream()
                .filter(each -> Positions.ofName(each).offset() == name.offset())
                .findFirst();
    }

    private Stream<Fix> creations(Span nameSpan) {
        String name = nameSpan.in(text);
        return statementAt(nameSpan).stream()
                .flatMap(user ->
                        useAt(nameSpan, user).stream().flatMap(use -> new Creations(text, name, user).of(use).stream()))
                .map(creation -> fix("Create " + creation.noun() + " '" + name + "'", creation.insertion()));
    }

    /** The innermost of the elements that begin with the name. */
    private static Optional<EObject> useAt(Span name, EObject statement) {
        return Contents.of(statement, EObject.class).stream()
                .filter(each -> Positions.of(each).offset() == name.offset())
                .reduce((outer, inner) -> inner);
    }

    private String labelFor(String replacement, Span replaced) {
        String meaning = !replaced.in(text).equals("|")
                ? ""
                : switch (replacement) {
                    case "+" -> " (choice)";
                    case "|||" -> " (parallel, not synchronised)";
                    default -> "";
                };
        return replacement.isEmpty() ? "Remove it" : "Change to '" + replacement + "'" + meaning;
    }

    private Fix fix(String label, Replacement... replacements) {
        return new Fix(label, List.of(replacements), text.hashCode());
    }
}
