package org.fase.dsl.ide.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.DefinitionHead;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.syntax.BuiltIns;

/** The parameters, indices and recursion variables that are in scope after the first words of a declaration or statement. */
final class LocalNames {
    private static final Set<String> ENDS_OPERAND = Set.of("+", "&&", "||", "|||", Spelling.PARALLEL_BEFORE_READ);

    /** A name bound for the operand that follows at this depth of brackets. */
    private record LocalName(String name, SymbolKind kind, int depth) {}

    private final Deque<LocalName> inScope = new ArrayDeque<>();
    private LocalName indexInItsRange;
    private int depth;
    private boolean inTimeBound;

    private LocalNames() {}

    static Map<String, SymbolKind> at(Cursor cursor) {
        List<Lexeme> words = cursor.before();
        LocalNames names = new LocalNames();
        for (int i = 1; i < words.size(); i++) {
            names.read(words.get(Math.max(0, i - 2)), words.get(i - 1), words.get(i));
        }
        Map<String, SymbolKind> kinds = new LinkedHashMap<>();
        names.inScope.forEach(local -> kinds.putIfAbsent(local.name(), local.kind()));
        if (!cursor.isInAlgorithm()) {
            parametersOf(words).forEach(name -> kinds.putIfAbsent(name, SymbolKind.PARAMETER));
        }
        return kinds;
    }

    private static List<String> parametersOf(List<Lexeme> words) {
        if (!words.isEmpty() && (words.get(0).is("const") || words.get(0).isKeyword("count"))) {
            return DefinitionHead.parametersOf(words.subList(1, words.size()));
        }
        return DefinitionHead.of(words).map(DefinitionHead::parameters).orElse(List.of());
    }

    private void read(Lexeme earlier, Lexeme previous, Lexeme word) {

        if (Lexemes.opens(word)) {
            depth++;
        } else if (Lexemes.closes(word)) {
            leaveOperand();
            endRange();
            depth--;
        } else if (word.is(",")) {
            leaveOperand();
            endRange();
        } else if (word.isAnyOf("<", ">")
                && !inScope.isEmpty()
                && inScope.peek().depth() == depth) {
            // At the depth of a process these enclose a time bound, whose '+' ends no operand.
            inTimeBound = word.is("<");
        } else if (ENDS_OPERAND.contains(word.text()) && !inTimeBound
                || word.kind() == Lexeme.Kind.KEYWORD && Spelling.PROPERTY_KEYWORDS.contains(word.text())
                || word.isKeyword("within")) {
            leaveOperand();
        } else if (word.is(":") && previous.isName() && earlier.isAnyOf("(", "[", ",")) {
            indexInItsRange = new LocalName(previous.text(), SymbolKind.PARAMETER, depth - 1);
        } else if (previous.is("rec") && word.isName()) {
            inScope.push(new LocalName(word.text(), SymbolKind.RECURSION_VARIABLE, depth));
        } else if (word.isKeyword("most") && earlier.isKeyword("takes")) {
            inScope.push(new LocalName(BuiltIns.REQUESTS.getName(), SymbolKind.PARAMETER, -1));
        }
    }

    private void endRange() {
        if (indexInItsRange != null && indexInItsRange.depth() == depth - 1) {
            inScope.push(indexInItsRange);
            indexInItsRange = null;
        }
    }

    private void leaveOperand() {
        while (!inScope.isEmpty() && inScope.peek().depth() >= depth) {
            inScope.pop();
        }
    }
}
