package org.fase.dsl.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.threads.LargeStack;

/** Completion: the names in scope, keywords and templates that the grammar allows at the caret. */
public final class Proposals {
    private static final List<String> PLAIN_KEYWORDS =
            List.of("nil", "else", "not", "free", "than", "at", "most", "with", "within");
    private static final List<String> KNOWN_ACTIONS = List.of("in", "out", Spelling.OMEGA);

    private final Cursor cursor;
    private final FileIndex index;
    private final Expectation expected;

    private Proposals(Cursor cursor, FileIndex index) {
        this.cursor = cursor;
        this.index = index;
        expected = LargeStack.call(() -> new Expectation(cursor.before()));
    }

    /** Starts Xtext's services, which takes a second or two, so that the first completion need not. */
    public static void warmUp() {
        new Expectation(Lexemes.of("P = a."));
    }

    /** The proposals, likeliest first. Not for a UI thread. */
    public static List<Proposal> at(Cursor cursor, FileIndex index) {
        return candidates(cursor, index)
                .filter(each -> each.completes(cursor.typed()))
                .toList();
    }

    private static Stream<Proposal> candidates(Cursor cursor, FileIndex index) {
        if (cursor.isInPath()) {
            return ImportPaths.continuing(cursor.typed(), index.file()).stream();
        }
        if (!cursor.isInCode()) {
            return Stream.empty();
        }
        Proposals proposals = new Proposals(cursor, index);
        // What begins exactly as typed comes first: the case of a name tells what the user is after.
        return Stream.of(
                        proposals.locals(),
                        proposals.declarations(),
                        proposals.builtIns(),
                        proposals.actions(),
                        proposals.forms())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(each -> !each.name().startsWith(cursor.typed())));
    }

    private Stream<Proposal> locals() {
        return LocalNames.after(cursor.before()).entrySet().stream()
                .filter(local -> expected.allows(local.getValue()))
                .map(local -> name(local.getKey(), local.getValue(), List.of(), Optional.empty()));
    }

    private Stream<Proposal> declarations() {
        return index.declarations().values().stream()
                .filter(each -> expected.allows(each.symbol().kind()))
                .map(each -> name(each.symbol().name(), each.symbol().kind(), each.parameters(), Optional.of(each)));
    }

    private Stream<Proposal> builtIns() {
        if (!expected.allows(SymbolKind.FUNCTION)) {
            return Stream.empty();
        }
        return BuiltIns.FUNCTIONS.stream()
                .filter(function -> !isDeclared(function.getName()))
                .map(function -> name(
                        function.getName(),
                        SymbolKind.FUNCTION,
                        function.getParameters().stream()
                                .map(Parameter::getName)
                                .toList(),
                        Optional.empty()));
    }

    private boolean isDeclared(String name) {
        return index.declarations().keySet().stream()
                .anyMatch(symbol -> symbol.name().equals(name));
    }

    private Stream<Proposal> actions() {
        if (!expected.allows(SymbolKind.ACTION)) {
            return Stream.empty();
        }
        Map<String, Integer> actions = new TreeMap<>(index.actions());
        KNOWN_ACTIONS.forEach(name -> actions.putIfAbsent(name, 0));
        actions.remove(Spelling.TAU);
        if (allowsTau()) {
            actions.put(Spelling.TAU, 0);
        }
        return actions.entrySet().stream()
                .map(each -> name(
                        each.getKey(), SymbolKind.ACTION, Signatures.indexNames(each.getValue()), Optional.empty()));
    }

    /** Everywhere but in a set or left of an arrow, which is where the name of a set could stand too. */
    private boolean allowsTau() {
        return !expected.allows(SymbolKind.SET);
    }

    private Stream<Proposal> forms() {
        return Stream.concat(
                PLAIN_KEYWORDS.stream().filter(expected::allows).map(word -> Proposal.text(word, word, "", word)),
                Templates.ALL.stream()
                        .filter(template -> expected.allows(template.keyword()))
                        .map(Templates.Template::proposal));
    }

    private Proposal name(String name, SymbolKind kind, List<String> parameters, Optional<Declared> declared) {
        List<String> places = IntStream.range(0, parameters.size())
                .mapToObj(i -> "${p" + i + ":value('" + parameters.get(i).replace("'", "''") + "')}")
                .toList();
        String note = declared.map(each -> each.symbol().file())
                .filter(file -> !file.equals(index.file()))
                .map(file -> kind.noun() + " in " + file.getFileName())
                .orElse(kind.noun());
        String pattern = kind == SymbolKind.LIST ? name + "[${i}]" : Signatures.of(name, places);
        return new Proposal(name, Signatures.of(name, parameters), note, pattern, Optional.of(kind), declared);
    }
}
