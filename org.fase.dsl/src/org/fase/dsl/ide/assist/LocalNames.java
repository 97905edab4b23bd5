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

/** The parameters, indices and recursion variables that are in scope after the first words of a declaration. */
final class LocalNames {
    private static final Set<String> ENDS_OPERAND = Set.of("+", "||", "|||", Spelling.PARALLEL_BEFORE_READ);

    /** A name bound for the operand that follows at this depth of brackets. */
    private record Binder(String name, SymbolKind kind, int depth) {}

    private final Deque<Binder> inScope = new ArrayDeque<>();
    private Binder indexInItsRange;
    private int depth;

    private LocalNames() {}

    static Map<String, SymbolKind> after(List<Lexeme> words) {
        LocalNames names = new LocalNames();
        for (int i = 1; i < words.size(); i++) {
            names.read(words.get(i - 1), words.get(i));
        }
        Map<String, SymbolKind> kinds = new LinkedHashMap<>();
        names.inScope.forEach(binder -> kinds.putIfAbsent(binder.name(), binder.kind()));
        DefinitionHead.of(words)
                .ifPresent(head -> head.parameters().forEach(name -> kinds.putIfAbsent(name, SymbolKind.PARAMETER)));
        return kinds;
    }

    private void read(Lexeme previous, Lexeme word) {
        if (Lexemes.opens(word)) {
            depth++;
        } else if (Lexemes.closes(word)) {
            leaveOperand();
            depth--;
            if (indexInItsRange != null && indexInItsRange.depth() == depth) {
                inScope.push(indexInItsRange);
                indexInItsRange = null;
            }
        } else if (ENDS_OPERAND.contains(word.text())) {
            leaveOperand();
        } else if (word.is(":") && previous.isName()) {
            indexInItsRange = new Binder(previous.text(), SymbolKind.PARAMETER, depth - 1);
        } else if (previous.is("rec") && word.isName()) {
            inScope.push(new Binder(word.text(), SymbolKind.RECURSION_VARIABLE, depth));
        }
    }

    private void leaveOperand() {
        while (!inScope.isEmpty() && inScope.peek().depth() >= depth) {
            inScope.pop();
        }
    }
}
