package org.fase.dsl.ide.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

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
                return Optional.ofNullable(explain(words, i))
                        .map(meaning -> new HoverText.Hovered(Span.of(word), meaning));
            }
        }
        return Optional.empty();
    }

    private static HoverText explain(List<Lexeme> words, int index) {
        return switch (words.get(index).text()) {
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
            case "takes", "at", "most" ->
                form("P takes at most 2 * n + 1", "For every n, P answers n requests within that time.");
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

    private static HoverText form(String form, String meaning) {
        return new HoverText(form, meaning, "", Map.of());
    }
}
