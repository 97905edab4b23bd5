package org.fase.dsl.ide.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.source.SourceText;

/** Finds the lines that can be folded away. Two folds are nested or apart, and never begin on the same line. */
final class Folds {
    private final SourceText source;
    private final List<Span> blocks = new ArrayList<>();

    Folds(SourceText source) {
        this.source = source;
    }

    void add(Span block) {
        blocks.add(block);
    }

    /** The blocks are read from the braces alone, so that a half-typed statement does not unfold them. */
    void addBlocksIn(Span algorithm) {
        Deque<Lexeme> open = new ArrayDeque<>();
        List<Lexeme> words = Lexemes.between(source.text(), algorithm.offset(), algorithm.end()).stream()
                .filter(word -> word.isAnyOf("{", "}"))
                .toList();
        for (int i = 0; i < words.size(); i++) {
            Lexeme brace = words.get(i);
            if (brace.is("{")) {
                open.push(brace);
            } else if (!open.isEmpty()) {
                int start = open.pop().offset();
                int line = source.line(brace.offset());
                // The line of "} else {" stays in sight, since the next fold begins there.
                boolean goesOn = i + 1 < words.size()
                        && words.get(i + 1).is("{")
                        && source.line(words.get(i + 1).offset()) == line;
                if (source.line(start) < line) {
                    add(Span.between(start, goesOn ? endOfLineBefore(brace.offset()) : brace.end()));
                }
            }
        }
    }

    private int endOfLineBefore(int offset) {
        int start = Lines.startOf(source.text(), offset);
        return start - (source.text().startsWith("\r\n", start - 2) ? 2 : 1);
    }

    List<Span> asWholeLines() {
        blocks.sort(Comparator.comparingInt(Span::offset));
        List<Span> folds = new ArrayList<>();
        Deque<Span> around = new ArrayDeque<>();
        for (Span block : blocks) {
            if (source.line(block.offset()) == source.line(block.end())) {
                continue;
            }
            Span fold = Span.between(
                    Lines.startOf(source.text(), block.offset()), Lines.startAfter(source.text(), block.end()));
            while (!around.isEmpty() && around.peek().end() <= fold.offset()) {
                around.pop();
            }
            Span outer = around.peek();
            if (outer == null || outer.offset() < fold.offset() && fold.end() <= outer.end()) {
                around.push(fold);
                folds.add(fold);
            }
        }
        return List.copyOf(folds);
    }
}
