package org.fase.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.parser.Lexeme;

/**
 * The parameters of the process or function whose arguments are being written.
 *
 * @param argumentsOffset where the first argument begins
 */
public record ParameterHint(List<String> parameters, int argumentsOffset) {
    public static Optional<ParameterHint> at(Cursor cursor, FileIndex index) {
        return cursor.openCall()
                .flatMap(call -> index.declarations().values().stream()
                        .filter(declared -> call.get(0).is(declared.symbol().name()))
                        .filter(declared -> !declared.parameters().isEmpty())
                        .findFirst()
                        .map(declared -> new ParameterHint(
                                declared.parameters(), call.get(1).end())));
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
