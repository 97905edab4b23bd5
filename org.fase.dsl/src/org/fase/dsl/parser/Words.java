package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.dsl.parser.Lexeme.Kind;

/** The lexemes that the grammar sees: all but space and comments. */
class Words {
    private final List<Lexeme> lexemes;
    /** The place of each word among the lexemes. */
    private final int[] places;

    private final Lexeme end;
    private int[] partners;

    Words(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
        places = IntStream.range(0, lexemes.size())
                .filter(i -> !lexemes.get(i).isHidden())
                .toArray();
        end = new Lexeme(
                Kind.SPACE,
                lexemes.isEmpty() ? 0 : lexemes.get(lexemes.size() - 1).end(),
                0,
                "");
    }

    final int size() {
        return places.length;
    }

    /** Outside the text there is an empty lexeme, so that looking around needs no bounds checks. */
    final Lexeme get(int index) {
        return index >= 0 && index < places.length ? lexemes.get(places[index]) : end;
    }

    /** Changes the list of lexemes. */
    final void replace(int index, Kind kind, String text) {
        Lexeme word = get(index);
        lexemes.set(places[index], new Lexeme(kind, word.offset(), word.length(), text));
    }

    /** The bracket that closes the '(', '[' or '{' at an index, or -1. Each kind is matched by itself. */
    final int closing(int open) {
        if (partners == null) {
            partners = new int[size()];
            Arrays.fill(partners, -1);
            match("(", ")");
            match("[", "]");
            match("{", "}");
        }
        return open < size() ? partners[open] : -1;
    }

    /** The word after the names in parentheses that start at an index, or that index if there are none. */
    final int afterParameters(int index) {
        if (!get(index).is("(")) {
            return index;
        }
        int name = index + 1;
        while (get(name).isName() && get(name + 1).is(",")) {
            name += 2;
        }
        return get(name).isName() && get(name + 1).is(")") ? name + 2 : index;
    }

    private void match(String opening, String closing) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < size(); i++) {
            if (get(i).is(opening)) {
                open.push(i);
            } else if (get(i).is(closing) && !open.isEmpty()) {
                partners[open.pop()] = i;
            }
        }
    }
}
