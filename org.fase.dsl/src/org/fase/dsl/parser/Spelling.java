package org.fase.dsl.parser;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words and symbols of the language, and the other ways in which papers and word processors write them. */
public final class Spelling {
    public static final String TAU = "tau";
    public static final String OMEGA = "omega";
    /** The words that are keywords wherever they stand. {@link ContextualKeywords} finds the others. */
    public static final Set<String> KEYWORDS =
            Set.of("import", "const", "set", "if", "else", "rec", "sum", "par", "nil");

    /** The words that follow the process of an assertion, and say which kind it is. */
    public static final Set<String> PROPERTY_KEYWORDS = Set.of(
            "deadlock", "never", "implements", "answers", "faster", "passes", "takes", "always", "leaves", "performs");

    /** The words that start a declaration if a name follows them. */
    public static final Set<String> DECLARATION_KEYWORDS = Set.of("enum", "count", "algorithm");

    /** The words that are reserved between the braces of an algorithm. */
    public static final Set<String> ALGORITHM_KEYWORDS = Set.of(
            "shared", "channel", "holds", "within", "process", "var", "bool", "any", "while", "loop", "for", "break",
            "goto", "await", "either", "select", "or", "atomic", "send", "receive");

    private static final Set<String> OTHER_CONTEXTUAL_KEYWORDS = Set.of(
            "assert", "not", "free", "with", "within", "than", "at", "most", "sharing", "unless", "times", "all",
            "some");

    /** What the parser gets for a '||' whose right operand starts with a read, so that it takes no set. */
    public static final String PARALLEL_BEFORE_READ = "||>";

    /** Longest first. */
    static final List<String> LONG_SYMBOLS = List.of("|||", "||", "|>", "&&", "->", "..", "==", "!=", "<=", ">=", ":=");

    static final String SHORT_SYMBOLS = ".+;=(),{}[]/_*-:<>!%?";
    static final String QUOTES = "\"“”„";

    /** The micro sign is what windows-1252 and many keyboards have for a mu; PDFs use the mathematical letters. */
    private static final Map<String, String> PASTED = Map.ofEntries(
            Map.entry("τ", TAU),
            Map.entry("𝜏", TAU),
            Map.entry("ω", OMEGA),
            Map.entry("𝜔", OMEGA),
            Map.entry("μ", "rec"),
            Map.entry("µ", "rec"),
            Map.entry("𝜇", "rec"),
            Map.entry("≡", "="),
            Map.entry("‖", "||"),
            Map.entry("∥", "||"),
            Map.entry("⫴", "|||"),
            Map.entry("→", "->"),
            Map.entry("▷", "|>"),
            Map.entry("⊳", "|>"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("≠", "!="),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="));

    private Spelling() {}

    /** The spelling that the model holds, so that names that look the same are the same. */
    public static String usual(String written) {
        for (int i = 0; i < written.length(); i++) {
            if (written.charAt(i) >= 0x80) {
                String primed = written.replace('′', '\'').replace('’', '\'');
                return PASTED.getOrDefault(written, Normalizer.normalize(primed, Normalizer.Form.NFC));
            }
        }
        return written;
    }

    /** Whether it is a keyword in some places, and a name in all others. */
    public static boolean isContextualKeyword(String word) {
        return PROPERTY_KEYWORDS.contains(word)
                || DECLARATION_KEYWORDS.contains(word)
                || ALGORITHM_KEYWORDS.contains(word)
                || OTHER_CONTEXTUAL_KEYWORDS.contains(word);
    }

    /** Whether a name can be that of a process or set. */
    public static boolean startsUpperCase(String name) {
        int initial = name.codePointAt(0);
        return Character.isUpperCase(initial) || Character.isTitleCase(initial);
    }

    /** The name with an upper-case initial, or as it is if its script has no case. */
    public static String capitalised(String name) {
        return withInitial(Character.toTitleCase(name.codePointAt(0)), name);
    }

    public static String uncapitalised(String name) {
        return withInitial(Character.toLowerCase(name.codePointAt(0)), name);
    }

    private static String withInitial(int initial, String name) {
        return Character.toString(initial) + name.substring(name.offsetByCodePoints(0, 1));
    }

    static boolean isPasted(String character) {
        return PASTED.containsKey(character);
    }

    static boolean continuesName(int c) {
        if (Character.isLetterOrDigit(c) || c == '_' || c == '\'' || c == '′' || c == '’') {
            return true;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.OTHER_NUMBER;
    }

    /** Invisible characters count, such as a byte-order mark in joined files and the end-of-file mark of DOS. */
    static boolean isSpace(int c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || c == 0x85
                || c == 0x1A;
    }

    public static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Whether other notations write the word for a time without end. */
    public static boolean meansInfinity(String word) {
        return word.matches("(?i)inf(inity|ty)?|∞");
    }
}
