package org.fase.dsl.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.dsl.parser.Lexeme;

/** The name and parameters of a process definition or an algorithm, read from words alone, so that broken text will do. */
public record DefinitionHead(String name, List<String> parameters) {
    /** The definition or algorithm that holds the caret, or that ends earlier on the caret's line. */
    public static Optional<DefinitionHead> around(String text, int caret) {
        return algorithmAt(text, caret)
                .or(() -> definitionAround(text, caret))
                .or(() -> algorithmAt(text, Lines.startOf(text, caret)));
    }

    private static Optional<DefinitionHead> algorithmAt(String text, int caret) {
        return Lexemes.ofAlgorithmAt(text, caret).stream()
                .skip(1)
                .limit(1)
                .map(name -> new DefinitionHead(name.text(), List.of()))
                .findFirst();
    }

    private static Optional<DefinitionHead> definitionAround(String text, int caret) {
        List<Lexeme> declaration = new ArrayList<>();
        int braces = 0;
        int semicolon = text.indexOf(';', caret);
        int end = semicolon < 0 ? text.length() : semicolon + 1;
        for (Lexeme word : Lexemes.fromDeclarationAt(text, Lines.startOf(text, caret), end)) {
            if (word.isComment()) {
                continue;
            }
            if (isComplete(declaration, braces) || Lexemes.startsDeclaration(word)) {
                if (word.offset() > caret) {
                    break;
                }
                declaration.clear();
                braces = 0;
            }
            declaration.add(word);
            braces += word.is("{") ? 1 : word.is("}") ? -1 : 0;
        }
        return covers(declaration, text, caret) ? of(declaration) : Optional.empty();
    }

    private static boolean isComplete(List<Lexeme> declaration, int braces) {
        if (declaration.isEmpty()) {
            return false;
        }
        Lexeme last = declaration.get(declaration.size() - 1);
        return declaration.get(0).isKeyword("algorithm") ? braces <= 0 && last.is("}") : last.is(";");
    }

    private static boolean covers(List<Lexeme> declaration, String text, int caret) {
        return !declaration.isEmpty()
                && declaration.get(0).offset() <= caret
                && caret
                        <= Lines.endOf(
                                text, declaration.get(declaration.size() - 1).end());
    }

    /** The head with which the words begin, if they begin a definition. */
    public static Optional<DefinitionHead> of(List<Lexeme> declaration) {
        if (declaration.isEmpty() || declaration.get(0).kind() != Lexeme.Kind.UPPER_NAME) {
            return Optional.empty();
        }
        return Optional.of(new DefinitionHead(declaration.get(0).text(), parametersOf(declaration)));
    }

    /** The names between the first word, which is that of a process or function, and the '='. */
    public static List<String> parametersOf(List<Lexeme> declaration) {
        return declaration.stream()
                .skip(1)
                .takeWhile(word -> !word.is("="))
                .filter(Lexeme::isName)
                .map(Lexeme::text)
                .toList();
    }
}
