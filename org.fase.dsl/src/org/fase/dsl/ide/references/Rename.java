package org.fase.dsl.ide.references;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.syntax.BuiltIns;

/** Decides whether a symbol can take a new name without changing what any model means. */
public final class Rename {
    private static final Set<String> BUILT_IN = Set.of(Spelling.TAU, Spelling.OMEGA);
    private static final Set<String> INTERFACE = Set.of("in", "out");
    private static final Set<SymbolKind> CAPITALISED = EnumSet.of(
            SymbolKind.PROCESS,
            SymbolKind.RECURSION_VARIABLE,
            SymbolKind.SET,
            SymbolKind.ALGORITHM,
            SymbolKind.ALGORITHM_PROCESS);

    private final SymbolSearch search;
    private final Symbol symbol;
    private final Map<String, Symbol> rivals = new HashMap<>();

    public Rename(SymbolSearch search) {
        this.search = search;
        symbol = search.symbol();
        neighbours()
                .map(Occurrence::symbol)
                .filter(other -> isAction(other) == isAction(symbol) && !other.equals(symbol))
                .forEach(other -> rivals.putIfAbsent(other.name(), other));
    }

    /** The names that could clash with the symbol, hide it or be hidden by it. */
    private Stream<Occurrence> neighbours() {
        return search.files().stream().flatMap(file -> {
            Predicate<Occurrence> meets = file.sections().meeting(file.occurrencesOf(symbol));
            return file.occurrences().stream()
                    .filter(other -> symbol.kind().isGlobal() || declaresGlobal(other) || meets.test(other));
        });
    }

    private static boolean declaresGlobal(Occurrence occurrence) {
        return occurrence.declares() && occurrence.symbol().kind().isGlobal();
    }

    /** Why the symbol cannot be renamed at all. */
    public Optional<String> obstacle() {
        return isAction(BUILT_IN, symbol.name()) || !symbol.isDeclared() && !isAction(symbol)
                ? Optional.of(symbol.name() + " is built in and cannot be renamed.")
                : Optional.empty();
    }

    /** Why the symbol cannot take this name. */
    public Optional<String> objection(String name) {
        // After an '=' no word is a keyword by its place alone.
        List<Lexeme> words = Lexemes.of("= " + name);
        if (words.size() != 2 || !fits(words.get(1))) {
            return Optional.of(spellingRule());
        }
        String usual = words.get(1).text();
        if (isAction(BUILT_IN, usual) || !isAction(symbol) && isTruthValue(usual)) {
            return Optional.of(name + " is built in.");
        }
        if (mayChangeMeaning(usual) && search.files().stream().anyMatch(file -> changesMeaning(file, usual))) {
            return Optional.of(
                    Spelling.ALGORITHM_KEYWORDS.contains(usual)
                            ? name + " is reserved in a place where " + symbol.name() + " is used."
                            : name + " has a meaning of its own in a place where " + symbol.name() + " is used.");
        }
        return Optional.ofNullable(rivals.get(usual))
                .map(rival -> "The " + rival.kind().noun() + " " + name + " has that name already"
                        + (rival.isDeclared() ? " (in " + rival.file().getFileName() + ")." : "."));
    }

    private static boolean isTruthValue(String name) {
        return BuiltIns.TRUTH_VALUES.stream().anyMatch(value -> value.getName().equals(name));
    }

    /** Spares reading all files again for each letter typed. */
    private static boolean mayChangeMeaning(String name) {
        return Spelling.isContextualKeyword(name) || name.equals(BuiltIns.REQUESTS.getName());
    }

    /** Whether the new name would be read as a keyword somewhere, or as the n of 'takes at most'. */
    private boolean changesMeaning(SymbolSearch.SearchedFile file, String name) {
        StringBuilder renamed = new StringBuilder();
        Set<Integer> places = new HashSet<>();
        int copied = 0;
        for (Replacement replacement : replacementsIn(file, name)) {
            places.add(renamed.append(file.text(), copied, replacement.span().offset())
                    .length());
            renamed.append(name);
            copied = replacement.span().end();
        }
        boolean inBound = false;
        for (Lexeme word : Lexemes.of(
                renamed.append(file.text(), copied, file.text().length()).toString())) {
            inBound = word.isKeyword("takes") || inBound && !word.is(";");
            if (places.contains(word.offset()) && (!word.isName() || inBound && word.is(BuiltIns.REQUESTS.getName()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAction(Symbol named) {
        return named.kind() == SymbolKind.ACTION;
    }

    private boolean fits(Lexeme word) {
        if (isAction(symbol)) {
            return word.kind() == Lexeme.Kind.LOWER_NAME;
        }
        return CAPITALISED.contains(symbol.kind()) ? word.kind() == Lexeme.Kind.UPPER_NAME : word.isName();
    }

    private String spellingRule() {
        String first = CAPITALISED.contains(symbol.kind())
                ? "an upper-case letter"
                : isAction(symbol) ? "a lower-case letter" : "a letter";
        return "The name must be " + first + " followed by letters, digits, _ or ', and not a keyword.";
    }

    /** What the user should know before going on. */
    public List<String> warnings(String name) {
        List<String> warnings = new ArrayList<>();
        if (isAction(INTERFACE, symbol.name()) || isAction(INTERFACE, name)) {
            warnings.add("The performance analysis takes in for a request and out for a response.");
        }
        search.files().stream()
                .filter(SymbolSearch.SearchedFile::hasSyntaxErrors)
                .forEach(file -> warnings.add(
                        file.file().getFileName() + " has syntax errors, so some uses in it may be missed."));
        return warnings;
    }

    private boolean isAction(Set<String> names, String name) {
        return isAction(symbol) && names.contains(name);
    }

    public List<Replacement> replacementsIn(SymbolSearch.SearchedFile file, String name) {
        return file.occurrencesOf(symbol)
                .map(each -> new Replacement(each.span(), name))
                .toList();
    }
}
