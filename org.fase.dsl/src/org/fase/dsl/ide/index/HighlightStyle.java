package org.fase.dsl.ide.index;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

/** The ways in which words are highlighted. */
public enum HighlightStyle {
    KEYWORD,
    COMMENT,
    LITERAL,
    PROCESS,
    ACTION,
    URGENT_ACTION,
    CONSTANT,
    PARAMETER,
    SET,
    /** Shared variables, channels and counters: what processes and conditions have in common. */
    SHARED,
    LABEL;

    private static final String URGENCY = "_";

    /**
     * Gives each highlighted word of the text to the consumer, in order.
     *
     * @param kindOf what a name stands for; where that is unknown, its first letter decides
     */
    public static void assign(
            String text, Function<Lexeme, Optional<SymbolKind>> kindOf, BiConsumer<Span, HighlightStyle> out) {
        assign(Lexemes.of(text), kindOf, out);
    }

    public static void assign(
            List<Lexeme> words, Function<Lexeme, Optional<SymbolKind>> kindOf, BiConsumer<Span, HighlightStyle> out) {
        boolean urgent = false;
        boolean opensBound = false;
        for (Lexeme word : words) {
            Optional<HighlightStyle> style = word.is(URGENCY)
                    ? Optional.of(URGENT_ACTION)
                    : opensBound && word.is("*") ? Optional.of(LITERAL) : of(word, kindOf);
            if (style.isPresent()) {
                out.accept(Span.of(word), urgent && style.get() == ACTION ? URGENT_ACTION : style.get());
            }
            urgent = word.is(URGENCY);
            opensBound = word.is("<");
        }
    }

    private static Optional<HighlightStyle> of(Lexeme word, Function<Lexeme, Optional<SymbolKind>> kindOf) {
        return switch (word.kind()) {
            case UPPER_NAME -> meaning(word, kindOf, PROCESS);
            case LOWER_NAME -> meaning(word, kindOf, ACTION);
            case KEYWORD -> Optional.of(KEYWORD);
            case LINE_COMMENT, BLOCK_COMMENT -> Optional.of(COMMENT);
            case NUMBER, STRING -> Optional.of(LITERAL);
            case INVALID -> word.text().startsWith("/*") ? Optional.of(COMMENT) : Optional.empty();
            case SYMBOL, SPACE -> Optional.empty();
        };
    }

    private static Optional<HighlightStyle> meaning(
            Lexeme word, Function<Lexeme, Optional<SymbolKind>> kindOf, HighlightStyle otherwise) {
        return Optional.of(kindOf.apply(word).map(HighlightStyle::of).orElse(otherwise));
    }

    private static HighlightStyle of(SymbolKind kind) {
        return switch (kind) {
            case PROCESS, RECURSION_VARIABLE, ALGORITHM, ALGORITHM_PROCESS -> PROCESS;
            case CONSTANT, FUNCTION, LIST, ENUMERATION_VALUE -> CONSTANT;
            case PARAMETER, LOCAL_VARIABLE -> PARAMETER;
            case SET, ENUMERATION -> SET;
            case SHARED_VARIABLE, CHANNEL, COUNTER -> SHARED;
            case LABEL -> LABEL;
            case ACTION -> ACTION;
        };
    }
}
