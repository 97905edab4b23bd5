package org.fase.dsl.parser;

import java.util.HashMap;
import java.util.Map;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Wording;

/** Recognises the words of Promela, PlusCal and pseudocode, in an algorithm and outside one, and shows what is written here. */
final class OtherLanguages {
    private static final String BRACES = "A block stands in braces: if (c) { ... } else { ... }, while (c) { ... }.";
    private static final String GUARDS = "There are no guarded commands. Write if (c) { ... } else { ... } for a test,"
            + " either { ... } or { ... } for a free choice, and loop { ... } around what repeats.";
    private static final String PROCESS =
            "A process is written process P(i : 0..N - 1) { ... } in an algorithm, and starts by itself, once for each i.";
    private static final String VARIABLES =
            "Each variable has a declaration of its own: shared x : 0..N = 0; in an algorithm, or var x : bool; at the top of a process.";
    private static final String ALGORITHM =
            "An algorithm is written algorithm Name { shared x : 0..1; process P(i : 0..1) { ... } }.";

    /** By the word that starts a statement or declaration. */
    private static final Map<String, String> ADVICE = new HashMap<>();

    private static final Map<String, String> TYPES = Map.of(
            "bool", "bool", "boolean", "bool", "bit", "0..1", "byte", "0..255", "int", "0..N", "integer", "0..N",
            "short", "0..N");

    /** The words that have one counterpart. */
    private static final Map<String, String> RENAMED = Map.of(
            "d_step", "atomic", "when", "await", "elsif", "else if", "elif", "else if", "elseif", "else if", "forever",
            "loop");

    static {
        advise(PROCESS, "proctype", "active", "init", "run", "fair");
        advise(VARIABLES, "variable", "variables");
        advise(BRACES, "begin", "end", "then", "od", "fi");
        advise("A loop that tests at its end is written loop { ... if (c) { break; } }.", "do", "repeat", "until");
        advise("A channel is declared in an algorithm: channel c : (0..N, bool) holds 2;", "chan");
        advise("Named values are declared outside algorithms: enum Kind {ack, nak};", "mtype");
        advise(
                "There are no temporal formulas. Write assert A always c; for an invariant, or assert A leaves c; for progress.",
                "ltl");
        advise(
                "There are no procedures or macros. Write the statements in place; a formula can be a function: const next(i) = (i + 1) % N;",
                "macro", "procedure", "inline", "call", "define", "function");
        advise("To choose a value, write x := any(0..N); with a local variable x.", "with");
        advise("There is no 'switch': write if (c) { ... } else if (d) { ... }.", "switch", "case");
    }

    private OtherLanguages() {}

    private static void advise(String advice, String... words) {
        for (String word : words) {
            ADVICE.put(word, advice);
        }
    }

    /** Null if the failure has another cause. */
    static Diagnosis inAlgorithm(ParseFailure failure) {
        Lexeme head = failure.head(0);
        int first = failure.distanceOfHead();
        int operator = failure.distanceAfterTarget();
        // The parser has taken the 'do :' of 'do ::' for a label.
        boolean isSecondColon = failure.words().get(failure.at() - 1).is(":");
        if (failure.found(":") && (isSecondColon || failure.word(1).is(":"))) {
            return isSecondColon ? failure.foreign(-1, 0, GUARDS) : failure.foreign(0, 1, GUARDS);
        }
        if (failure.found("then", "do", "begin") && failure.expects("{")) {
            return failure.foreign(0, 0, BRACES);
        }
        if (head.is("process")
                && failure.rule().matches("AlgorithmProcess|Block|Name|IndexRange")
                && failure.found("\\", "=", "[", "(")
                && !failure.head(2).is(";")
                && !failure.head(3).is(")")) {
            return failure.foreign(0, 0, PROCESS);
        }
        if (head.isName() && failure.word(operator).isAnyOf("!", "?")) {
            return message(failure, operator);
        }
        if (failure.word(operator).isAnyOf(":=", "=") && !head.is("mtype")) {
            return null;
        }
        if (head.isName() && RENAMED.containsKey(head.text())) {
            String word = RENAMED.get(head.text());
            return failure.foreign(first, first, "There is no '" + head.text() + "': write '" + word + "'.", word);
        }
        if (head.isAnyOf("assert", "print", "printf")) {
            return failure.foreign(first, first, head.is("assert") ? Wording.NO_ASSERT : Wording.NO_PRINT);
        }
        if (failure.found("->") && failure.rule().matches("Statement|ActionStatement")
                || head.is("(") && failure.isInside("Block")) {
            return failure.foreign(
                    0, 0, "A condition is no statement. Write await c; to wait for it, or if (c) { ... } to test it.");
        }
        return byFirstWord(failure, failure.isInside("Block") ? "var" : "shared");
    }

    /** Null if the failure has another cause. */
    static Diagnosis outside(ParseFailure failure) {
        int first = failure.distanceOfHead();
        if (startsPlusCal(failure.words(), failure.start())) {
            return failure.foreign(first, first + 1, "This is PlusCal. " + ALGORITHM);
        }
        Lexeme head = failure.head(0);
        if (head.is("#") && failure.head(1).is("define")) {
            return byFirstWord(failure, "shared");
        }
        if (!failure.expects("=") && !head.is("mtype") || failure.head(1).is("")) {
            return null;
        }
        if (head.isAnyOf("shared", "channel", "process", "var")
                && failure.head(1).isName()) {
            return failure.foreign(first, first, "'" + head.text() + "' stands only in an algorithm. " + ALGORITHM);
        }
        // Other calculi have an 'init' too, which names a process.
        return head.is("init") && !failure.head(1).is("{") ? null : byFirstWord(failure, "shared");
    }

    /** As in {@code --algorithm}, {@code (* --fair algorithm} and {@code ---- MODULE}. */
    static boolean startsPlusCal(Words words, int start) {
        int index = words.get(start).is("(") && words.get(start + 1).is("*") ? start + 2 : start;
        int dashes = 0;
        while (words.get(index + dashes).is("-")) {
            dashes++;
        }
        return dashes >= 2 && words.get(index + dashes).isAnyOf("algorithm", "fair", "MODULE");
    }

    static boolean isType(Lexeme word) {
        return TYPES.containsKey(word.text());
    }

    static String declaration(String keyword, Lexeme type, Lexeme name) {
        return keyword + " " + name.text() + " : " + TYPES.get(type.text()) + ";";
    }

    private static Diagnosis byFirstWord(ParseFailure failure, String keywordOfVariables) {
        Lexeme head = failure.head(0);
        int first = failure.distanceOfHead();
        if (head.is("#") && failure.head(1).is("define")) {
            return failure.foreign(
                    first, first + 1, "A constant or function is declared outside algorithms: const N = 3;");
        }
        if (isType(head)
                && (failure.head(1).isName()
                        || failure.isInside("Algorithm") && failure.head(1).kind() == Kind.KEYWORD)) {
            String place = failure.isInside("Algorithm") ? "" : " in an algorithm";
            return failure.foreign(
                    first,
                    first,
                    "A variable is declared" + place + " as in "
                            + declaration(keywordOfVariables, head, failure.head(1)));
        }
        return head.isName() && ADVICE.containsKey(head.text())
                ? failure.foreign(first, first, ADVICE.get(head.text()))
                : null;
    }

    /** Promela's {@code c!x, y} and {@code c?x, y}. */
    private static Diagnosis message(ParseFailure failure, int operator) {
        String keyword = failure.word(operator).is("!") ? "send" : "receive";
        String channel = failure.written(failure.distanceOfHead(), operator - 1);
        int last = operator;
        while (!failure.word(last + 1).isAnyOf(";", "}", "->", "(", "!", "?", "")) {
            last++;
        }
        if (last == operator || !failure.word(last + 1).is(";")) {
            return failure.foreign(operator, operator, "A message is written " + keyword + " " + channel + "(x, y);");
        }
        String written = keyword + " " + channel + "(" + failure.written(operator + 1, last) + ")";
        return failure.foreign(failure.distanceOfHead(), last, "A message is written " + written + ";", written);
    }
}
