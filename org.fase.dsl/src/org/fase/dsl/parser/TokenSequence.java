package org.fase.dsl.parser;

import java.util.List;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.SourceText;

/** The words of a text with their positions, and where one declaration gives way to the next even in a faulty text. */
final class TokenSequence extends Words {
    /** In words. It keeps the time linear. */
    private static final int LONGEST_FOREIGN_HEAD = 100;

    private final SourceText source;

    TokenSequence(SourceText source, List<Lexeme> lexemes) {
        super(lexemes);
        this.source = source;
    }

    boolean startsLine(int index) {
        return index == 0
                || source.line(get(index - 1).offset()) < source.line(get(index).offset());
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

    /** The index after the ';' of a declaration that is no algorithm, or of the next one's head if that comes first. */
    int endOfDeclaration(int start) {
        int foreignEnd = endOfForeignDeclaration(start);
        if (foreignEnd > start) {
            return foreignEnd;
        }
        int index = start + 1;
        while (index < size() && !get(index - 1).is(";") && !isHead(index)) {
            index++;
        }
        return index;
    }

    /** Those of Promela and PlusCal hold many a ';' or none, but each should get one message. Gives -1 for all others. */
    private int endOfForeignDeclaration(int start) {
        int index = start + 1;
        if (OtherLanguages.startsPlusCal(this, start)) {
            while (index < size()
                    && !(get(index).isKeyword("algorithm") && get(index - 1).isAnyOf(";", "}"))) {
                index++;
            }
            return index;
        }
        if (get(start).is("#") && get(index).is("define")) {
            while (index < size() && !startsLine(index)) {
                index++;
            }
            return index;
        }
        if (!get(start).isName()) {
            return -1;
        }
        boolean declaresVariable = get(start).isAnyOf("shared", "var", "chan", "variable", "variables")
                || OtherLanguages.isType(get(start));
        while (index < Math.min(size(), start + LONGEST_FOREIGN_HEAD)
                && !get(index).isAnyOf("{", ";")
                && (declaresVariable ? !startsLine(index) : !get(index).is("=") && !isHead(index))) {
            index++;
        }
        boolean opensBody =
                get(index).is("{") && (get(index - 1).isName() || get(index - 1).isAnyOf(")", ">"));
        if (opensBody && closing(index) > 0 && !get(closing(index) + 1).is("|>")) {
            return get(closing(index) + 1).is(";") ? closing(index) + 2 : closing(index) + 1;
        }
        return declaresVariable && get(index).is(";") ? index + 1 : -1;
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

    /** No valid declaration contains a head, since '=', a string after 'import' and the keywords of declarations occur nowhere else. */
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

    /** Tells a head from a mistyped comparison such as {@code if (N = 1)}. */
    private boolean mayFollowDeclaration(int index) {
        Lexeme before = get(index - 1);
        if (isDeclarationKeyword(index - 1)
                || before.isAnyOf("const", "set", "(", "[", ",", "&&", "||", "if")
                || before.is("range") && !get(index - 2).is(".")) {
            return false;
        }
        boolean wantsOperand = before.kind() == Kind.SYMBOL && !before.isAnyOf(")", "]", "}")
                || before.kind() == Kind.KEYWORD && before.isAnyOf("always", "leaves", "unless", "while");
        return !wantsOperand
                || startsLine(index) && (get(index).kind() == Kind.UPPER_NAME || before.kind() == Kind.SYMBOL);
    }
}
