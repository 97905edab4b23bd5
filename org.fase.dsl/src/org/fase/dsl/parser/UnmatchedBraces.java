package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fase.dsl.problem.Codes;

/** Finds the brace that is to blame where those of an algorithm do not match. The indentation tells what was meant. */
final class UnmatchedBraces {
    private record Opening(int index, int indentation) {}

    private UnmatchedBraces() {}

    /** @param at the word at which the parser noticed */
    static Diagnosis explain(TokenSequence words, int start, int at, boolean isUnclosed) {
        Deque<Opening> open = new ArrayDeque<>();
        int indentation = 0;
        int lastClosing = start;
        for (int index = start; index < at; index++) {
            boolean startsLine = index == start || words.startsLine(index);
            indentation = startsLine ? words.position(index, index).column() : indentation;
            if (words.get(index).is("{")) {
                open.push(new Opening(index, indentation));
            } else if (words.get(index).is("}")) {
                lastClosing = index;
                Opening partner = open.poll();
                if (partner == null || startsLine && !isUnclosed && indentation > partner.indentation()) {
                    break;
                }
                if (startsLine && isUnclosed && indentation < partner.indentation()) {
                    open.push(partner);
                    break;
                }
            }
        }
        int blamed = isUnclosed && !open.isEmpty() ? open.element().index() : lastClosing;
        String message =
                isUnclosed ? "This '{' is never closed with '}'." : "This '}' is one too many, or its '{' is missing.";
        return new Diagnosis(Codes.SYNTAX, message, words.position(blamed, blamed));
    }
}
