package org.fase.dsl.parser;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.fase.dsl.parser.antlr.internal.InternalPafasParser;

/** Gives lexemes to the generated parser, and seems to end at a movable fence so that no error spreads past it. */
final class FencedTokenStream extends XtextTokenStream {
    /** The generated parser's token types with their names: rules as RULE_INT, keywords in single quotes. */
    static final Map<Integer, String> TYPE_NAMES = new HashMap<>();

    private static final Map<String, Integer> KEYWORD_TYPES = new HashMap<>();

    static {
        for (int type = Token.MIN_TOKEN_TYPE; type < InternalPafasParser.tokenNames.length; type++) {
            String name = InternalPafasParser.tokenNames[type];
            TYPE_NAMES.put(type, name);
            if (name.startsWith("'")) {
                KEYWORD_TYPES.put(name.substring(1, name.length() - 1), type);
            }
        }
    }

    private final String text;
    private int fenceOffset = Integer.MAX_VALUE;
    private int consumedWords;

    FencedTokenStream(String text, List<Lexeme> lexemes) {
        super(new LexemeSource(lexemes.iterator()), Token.DEFAULT_CHANNEL);
        this.text = text;
    }

    static int typeOf(String keyword) {
        return KEYWORD_TYPES.get(keyword);
    }

    /** Hides the tokens from an offset on. */
    void fenceAt(int offset) {
        fenceOffset = offset;
    }

    /** The index of the next token among the {@link TokenSequence}. */
    int wordIndex() {
        return consumedWords;
    }

    void skipTo(int wordIndex) {
        while (consumedWords < wordIndex) {
            consume();
        }
    }

    @Override
    public Token LT(int k) {
        Token token = super.LT(k);
        return k > 0 && token instanceof CommonToken common && common.getStartIndex() >= fenceOffset
                ? Token.EOF_TOKEN
                : token;
    }

    @Override
    public void consume() {
        if (p == -1) {
            fillBuffer();
        }
        // While a marker is set the parser only looks ahead, and will rewind.
        if (getFirstMarker() == -1) {
            consumedWords++;
        }
        super.consume();
    }

    @Override
    public String toString() {
        return text;
    }

    private record LexemeSource(Iterator<Lexeme> remaining) implements TokenSource {
        @Override
        public Token nextToken() {
            if (!remaining.hasNext()) {
                return Token.EOF_TOKEN;
            }
            Lexeme lexeme = remaining.next();
            int channel = lexeme.isHidden() ? Token.HIDDEN_CHANNEL : Token.DEFAULT_CHANNEL;
            Token token = new CommonToken(null, type(lexeme), channel, lexeme.offset(), lexeme.end() - 1);
            token.setText(lexeme.text());
            return token;
        }

        @Override
        public String getSourceName() {
            return "pafas";
        }

        private static int type(Lexeme lexeme) {
            return switch (lexeme.kind()) {
                case UPPER_NAME -> InternalPafasParser.RULE_UPPER_ID;
                case LOWER_NAME -> InternalPafasParser.RULE_LOWER_ID;
                case KEYWORD, SYMBOL -> typeOf(lexeme.text());
                case NUMBER -> KEYWORD_TYPES.getOrDefault(lexeme.text(), InternalPafasParser.RULE_INT);
                case STRING -> InternalPafasParser.RULE_STRING;
                case LINE_COMMENT -> InternalPafasParser.RULE_SL_COMMENT;
                case BLOCK_COMMENT -> InternalPafasParser.RULE_ML_COMMENT;
                case SPACE -> InternalPafasParser.RULE_WS;
                case INVALID -> InternalPafasParser.RULE_ANY_OTHER;
            };
        }
    }
}
