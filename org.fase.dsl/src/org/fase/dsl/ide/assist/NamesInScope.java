package org.fase.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Spelling;

/** Finds the names that a caret sees, by the scope rules of the language. */
final class NamesInScope {
    private static final Set<String> STARTS_CONDITION = Set.of("always", "leaves", "unless", "while");

    private final Cursor cursor;
    private final FileIndex index;

    private NamesInScope(Cursor cursor, FileIndex index) {
        this.cursor = cursor;
        this.index = index;
    }

    /** The innermost come first, and so before those that they hide. */
    static List<NameInScope> at(Cursor cursor, FileIndex index) {
        NamesInScope names = new NamesInScope(cursor, index);
        return Stream.of(names.indices(), names.ofAlgorithm(), names.ofCondition(), names.global())
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<NameInScope> indices() {
        return LocalNames.at(cursor).entrySet().stream()
                .map(local -> NameInScope.undeclared(local.getKey(), local.getValue(), List.of()));
    }

    private Stream<NameInScope> ofAlgorithm() {
        return cursor.algorithm().stream()
                .flatMap(place -> place.names(index)
                        .filter(name -> name.kind() == SymbolKind.PARAMETER || place.isInStatement()));
    }

    private Stream<NameInScope> global() {
        return index.globalDeclarations()
                .filter(each -> each.symbol().kind() != SymbolKind.COUNTER)
                .map(NameInScope::of);
    }

    private Stream<NameInScope> ofCondition() {
        if (!isInCondition()) {
            return Stream.empty();
        }
        Stream<Declared> variables = claimedAlgorithm().stream()
                .flatMap(algorithm -> algorithm.members().stream())
                .filter(each -> each.symbol().kind() == SymbolKind.SHARED_VARIABLE);
        Stream<Declared> counters =
                index.globalDeclarations().filter(each -> each.symbol().kind() == SymbolKind.COUNTER);
        return Stream.concat(variables, counters).map(NameInScope::of);
    }

    private boolean isInCondition() {
        return !cursor.isInAlgorithm()
                && cursor.before().stream()
                        .filter(word -> word.kind() == Lexeme.Kind.KEYWORD && !word.isAnyOf("all", "some"))
                        .reduce((earlier, later) -> later)
                        .filter(last -> STARTS_CONDITION.contains(last.text()))
                        .isPresent();
    }

    /** The algorithm whose name is the whole process of the assertion. */
    private Optional<Declared> claimedAlgorithm() {
        List<Lexeme> process = cursor.before().stream()
                .takeWhile(
                        word -> word.kind() != Lexeme.Kind.KEYWORD || !Spelling.PROPERTY_KEYWORDS.contains(word.text()))
                .filter(word -> word.kind() != Lexeme.Kind.STRING && !word.isAnyOf("assert", ":", "not", "(", ")"))
                .toList();
        return index.globalDeclarations()
                .filter(each -> each.symbol().kind() == SymbolKind.ALGORITHM)
                .filter(each ->
                        process.size() == 1 && process.get(0).is(each.symbol().name()))
                .findFirst();
    }
}
