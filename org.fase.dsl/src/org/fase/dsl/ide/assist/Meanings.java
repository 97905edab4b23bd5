package org.fase.dsl.ide.assist;

import static org.fase.dsl.ide.assist.HoverText.form;

import java.util.List;
import java.util.Optional;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Spelling;

/** What the built-in names mean, and the forms that a reader of the paper has not met. */
final class Meanings {

    private Meanings() {}

    /** Empty for a name that the model declares, and for an ordinary action. */
    static String of(Symbol symbol) {
        if (symbol.kind() == SymbolKind.ACTION) {
            return switch (symbol.name()) {
                case "tau" -> "The internal action: nobody can observe it or synchronise with it.";
                case "omega" -> "An observer's success.";
                case "in" -> "A request, when performance is analysed.";
                case "out" -> "A response, when performance is analysed.";
                default -> "";
            };
        }
        return switch (symbol.isDeclared() ? "" : symbol.name()) {
            case "min" -> "The least of its arguments.";
            case "max" -> "The greatest of its arguments.";
            case "abs" -> "The absolute value.";
            case "true", "false" -> "A condition with that value.";
            case "n" -> "The number of requests. The bound must hold for every n.";
            default -> "";
        };
    }

    static Optional<HoverText.Hovered> ofWordAt(String text, int offset) {
        // The next line too, since the word after a keyword can decide whether it is one.
        int end = Lines.endOf(text, Lines.startAfter(text, offset));
        List<Lexeme> words = Lexemes.fromDeclarationAt(text, offset, end);
        for (int i = 0; i < words.size(); i++) {
            Lexeme word = words.get(i);
            if (word.offset() <= offset && offset < word.end() && !word.isName()) {

                return Optional.ofNullable(
                                Lexemes.ofAlgorithmAt(text, offset).isEmpty()
                                        ? explain(words, i)
                                        : explainInAlgorithm(words, i))
                        .map(meaning -> new HoverText.Hovered(Span.of(word), meaning));
            }
        }
        return Optional.empty();
    }

    private static HoverText explainInAlgorithm(List<Lexeme> words, int index) {
        Lexeme word = words.get(index);
        if (word.is("<") && index > 1 && words.get(index - 2).isKeyword("algorithm")) {
            return AlgorithmMeanings.of("algorithm");
        }
        return word.isAnyOf("<", "*", "all", "some") ? explain(words, index) : AlgorithmMeanings.of(word.text());
    }

    /** The keyword of the kind of assertion that a word belongs to. */
    private static String propertyOf(List<Lexeme> words, int index) {
        return words.subList(0, index).stream()
                .filter(word -> word.kind() == Lexeme.Kind.KEYWORD && Spelling.PROPERTY_KEYWORDS.contains(word.text()))
                .map(Lexeme::text)
                .reduce("", (earlier, later) -> later);
    }

    private static HoverText explain(List<Lexeme> words, int index) {
        return switch (words.get(index).text()) {
            case "enum" -> form("enum Vote {no, yes};", "The constants 0, 1, ..., and a range with those values.");
            case "count" ->
                form(
                        "count c = A - B;",
                        "The number of actions of A so far, less those of B. The conditions of assertions can use it.");
            case "all" ->
                form(
                        "all(j : a..b) (c)",
                        "True if c is for every j. It tries j in ascending order, and stops at the first false.");
            case "some" ->
                form(
                        "some(j : a..b) (c)",
                        "True if c is for at least one j. It tries j in ascending order, and stops at the first true.");
            case "sharing" ->
                form(
                        "par(i : 0..N) sharing {...} P",
                        "Each operand joins those before it on the actions that its set shares with one of theirs.");
            case "|>" ->
                form(
                        "{a} |> P",
                        "A read: it offers the actions without being changed by them, so they cannot delay P.");
            case "<" -> opensTimeBound(words, index) ? timeBound(words.get(index + 1)) : null;
            case "*" -> index > 0 && words.get(index - 1).is("<") ? timeBound(words.get(index)) : null;
            default -> explainInAssertion(words, index);
        };
    }

    private static HoverText explainInAssertion(List<Lexeme> words, int index) {
        Lexeme word = words.get(index);
        String property = propertyOf(words, index);
        boolean explainsWhole = word.isAnyOf("at", "most") || word.is("within") && property.equals("leaves");
        return switch (explainsWhole ? property : word.text()) {
            case "always" -> form("P always C", "The condition is true in every reachable state.");
            case "leaves" ->
                form(
                        "P leaves C within D",
                        "The longest time for which the condition stays true is finite, and at most D if that is given.");
            case "performs", "times" -> form("P performs S at most K times", "No run has more than K actions of S.");
            case "while" ->
                form(
                        "P performs S at most K times while C",
                        "At most K actions of S occur while the condition stays true.");
            case "unless" ->
                form(
                        "P deadlock free unless C",
                        "The condition is true wherever P has no action, so it tells a proper end from a deadlock.");
            case "assert" -> form("assert P ...;", "A claim about a process, which Verify and 'fase verify' check.");
            case "not" -> form("assert not ...;", "Turns the verdict round.");
            case "deadlock", "free" -> form("P deadlock free", "Every reachable state has an action or a tau.");
            case "never" -> form("P never S", "No action of S can occur.");
            case "implements" ->
                form("P implements Q", "Every trace of visible actions of P is one of Q. Time is ignored.");
            case "answers", "with" ->
                form(
                        "P answers S with R",
                        "The latency is finite: the most time between the k-th request in S and the k-th response in R.");
            case "within" ->
                form("within D", "The latency, or the time until the observer's success, is at most D units.");
            case "faster", "than" ->
                form("P faster than Q", "P passes every timed test that Q passes, within the same time.");
            case "passes" ->
                form("P passes O within D", "In every run of P || O, omega occurs within D units of time.");
            case "takes" -> form("P takes at most 2 * n + 1", "For every n, P answers n requests within that time.");
            default -> null;
        };
    }

    private static HoverText timeBound(Lexeme first) {
        return first.is("*")
                ? form("a<*>.P", "The action has no bound: it is never urgent, so it may happen at any time, or never.")
                : form("a<5>.P", "The action waits at most so many units, and may happen at once.");
    }

    /** Comparisons do not chain, so only in a time bound does a '>' follow the arithmetic after a '<'. */
    private static boolean opensTimeBound(List<Lexeme> words, int index) {
        int depth = 0;
        for (Lexeme word : words.subList(index + 1, words.size())) {
            depth += Lexemes.opens(word) ? 1 : Lexemes.closes(word) ? -1 : 0;
            if (depth < 0 || depth == 0 && word.isAnyOf(">", "&&", "||", "?", ":", ",", ";")) {
                return word.is(">");
            }
        }
        return false;
    }
}
