package org.fase.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.parser.Lexeme;

/**
 * The parameters of the process, function or counter whose arguments are being written; or the ranges of an
 * array's indices, or of a message's fields.
 *
 * @param argumentsOffset where the first argument begins
 */
public record ParameterHint(List<String> parameters, int argumentsOffset) {
    public static Optional<ParameterHint> at(Cursor cursor, FileIndex index) {
        List<NameInScope> names = NamesInScope.at(cursor, index);
        return cursor.openLists()
                .flatMap(list -> names.stream()
                        .filter(name -> list.name().is(name.name()))
                        .map(name -> list.bracket().is("[") ? name.dimensions() : name.parameters())
                        .filter(parameters -> !parameters.isEmpty())
                        .map(parameters ->
                                new ParameterHint(parameters, list.bracket().end())))
                .findFirst();
    }

    /** Which argument the text after the opening bracket ends in; none if it has closed the bracket. */
    public static OptionalInt argumentAfter(String arguments) {
        int depth = 0;
        int argument = 0;
        for (Lexeme word : Lexemes.of(arguments)) {
            depth += Lexemes.opens(word) ? 1 : Lexemes.closes(word) ? -1 : 0;
            if (depth < 0 || word.is(";")) {
                return OptionalInt.empty();
            }
            argument += depth == 0 && word.is(",") ? 1 : 0;
        }
        return OptionalInt.of(argument);
    }
}
