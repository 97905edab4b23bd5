package org.fase.dsl.parser;

import java.util.ArrayList;
import java.util.List;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.SourceText;

/** The lexemes that the grammar sees, and where one declaration gives way to the next even in a faulty text. */
final class TokenSequence {
    private final SourceText source;
    private final List<Lexeme> words = new ArrayList<>();
    private final Lexeme end;

    TokenSequence(SourceText source, List<Lexeme> lexemes) {
        this.source = source;
        for (Lexeme lexeme : lexemes) {
            if (!lexeme.isHidden()) {
                words.add(lexeme);
            }
        }
        end = new Lexeme(Kind.SPACE, source.text().length(), 0, "");
    }

    int size() {
        return words.size();
    }

    /** Outside the text there is an empty lexeme, so that looking around needs no bounds checks. */
    Lexeme get(int index) {
        return index >= 0 && index < words.size() ? words.get(index) : end;
    }

    /** From the first word to the last, inclusive. */
    Position position(int first, int last) {
        int offset = get(first).offset();
        return source.position(offset, get(last).end() - offset);
    }

    String written(int first, int last) {
        return source.text().substring(get(first).offset(), get(last).end());
    }

    boolean canStartDeclaration(int index) {
        return get(index).isName()
                || get(index).isAnyOf("import", "const", "set", "assert", "enum", "count", "algorithm");
    }

    /** The index after the declaration's ';', or of the next declaration's head if that comes first. */
    int endOfDeclaration(int start) {
        if (get(start).isKeyword("algorithm")) {
            return endOfAlgorithm(start);
        }
        int index = start + 1;
        while (index < size() && !get(index - 1).is(";") && !isHead(index)) {
            index++;
        }
        return index;
    }

    /** The index after the algorithm's closing brace, and after the ';' that may follow it. */
    private int endOfAlgorithm(int start) {
        int depth = 0;
        for (int index = start + 1; index < size(); index++) {
            if (isDeclarationKeyword(index)) {
                return index;
            }
            depth += get(index).is("{") ? 1 : get(index).is("}") ? -1 : 0;
            if (depth <= 0 && get(index).is("}")) {
                return get(index + 1).is(";") ? index + 2 : index + 1;
            }
        }
        return size();
    }

    private boolean isDeclarationKeyword(int index) {
        return get(index).kind() == Kind.KEYWORD
                && Spelling.DECLARATION_KEYWORDS.contains(get(index).text());
    }

    /** The innermost bracket between two indices that is still open at the second, or -1. */
    int openBracket(int start, int index) {
        int closed = 0;
        for (int i = index - 1; i >= start; i--) {
            if (get(i).isAnyOf(")", "]", "}")) {
                closed++;
            } else if (get(i).isAnyOf("(", "[", "{") && closed-- == 0) {
                return i;
            }
        }
        return -1;
    }

    /** No valid declaration contains a head, since '=', strings and the keyword 'assert' occur nowhere else. */
    private boolean isHead(int index) {
        Lexeme word = get(index);
        if (word.isKeyword("assert") || isDeclarationKeyword(index)) {
            return true;
        }
        if (word.is("import")) {
            return get(index + 1).kind() == Kind.STRING;
        }
        // FSP's ranges are no declarations here, but each should get one message.
        if (word.isAnyOf("const", "set")
                || word.is("range")
                        && get(index + 1).isName()
                        && !get(index - 1).is(".")) {
            return get(index + 1).isName() && get(afterParameters(index + 2)).is("=");
        }
        return word.isName() && get(afterParameters(index + 1)).is("=") && mayFollowDeclaration(index);
    }

    private int afterParameters(int index) {
        if (!get(index).is("(")) {
            return index;
        }
        int name = index + 1;
        while (get(name).isName() && get(name + 1).is(",")) {
            name += 2;
        }
        return get(name).isName() && get(name + 1).is(")") ? name + 2 : index;
    }

    /** Tells a head from a mistyped comparison such as {@code if (N = 1)}. */
    private boolean mayFollowDeclaration(int index) {
        Lexeme before = get(index - 1);
        if (before.isKeyword("count")
                || before.isAnyOf("const", "set", "(", "[", ",", "&&", "||", "if")
                || before.is("range") && !get(index - 2).is(".")) {
            return false;
        }
        return before.kind() != Kind.SYMBOL
                || before.isAnyOf(")", "]", "}")
                || source.line(before.offset()) < source.line(get(index).offset());
    }
}
