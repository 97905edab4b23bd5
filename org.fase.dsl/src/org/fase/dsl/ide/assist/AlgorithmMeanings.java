package org.fase.dsl.ide.assist;

import static org.fase.dsl.ide.assist.HoverText.form;

/** What the keywords of an algorithm mean. */
final class AlgorithmMeanings {
    private AlgorithmMeanings() {}

    /** Null for a word that has nothing to explain. */
    static HoverText of(String word) {
        return switch (word) {
            case "algorithm" ->
                form(
                        "algorithm A<L> {...}",
                        "Processes that share variables and channels. Each of their steps takes at most L, or 1 if it is left out.");
            case "shared" ->
                form(
                        "shared x : T = e;",
                        "Each read and each write of it is a step. Without '= e' it starts at its least value, or false.");
            case "var" ->
                form("var x : T = e;", "A variable of one process, which reads and writes it without a step.");
            case "bool" -> form("bool", "The values false and true.");
            case "channel", "holds", "within" ->
                form(
                        "channel c : (T) holds K within D;",
                        "A queue of at most K messages. The oldest is due D after it became the oldest; D is 1 if it is left out.");
            case "process" ->
                form(
                        "process P(i : R) {...}",
                        "One process for each value. Its clock starts again at each of its own steps, and at nothing else.");
            case ":=" ->
                form("x := e;", "Evaluates the indices of x, then e. Other processes can come between any two steps.");
            case "any" -> form("x := any(R);", "Gives a local variable any value of the range.");
            case "if", "else" -> form("if (c) {...} else {...}", "Runs the first branch whose condition is true.");
            case "while" -> form("while (c) {...}", "Evaluates the condition anew before each round.");
            case "loop" -> form("loop {...}", "Repeats its body until a break or a goto leaves it.");
            case "for" ->
                form(
                        "for (k : R) {...}",
                        "Runs its body for each value, in ascending order. The range is evaluated once.");
            case "break" -> form("break;", "Leaves the innermost loop of any kind.");
            case "goto" -> form("goto name;", "Goes on at a label in the same block, or in one around it.");
            case "await" ->
                form(
                        "await c;",
                        "Waits busily: it evaluates the condition from the start until it is true. Inside an atomic block it blocks the step instead.");
            case "either" -> form("either {...} or {...}", "Goes into any branch, even one that then blocks.");
            case "select" ->
                form(
                        "select {...} or {...}",
                        "Offers the first step of every branch, so the earliest bound ends the wait.");
            case "or" -> form("or {...}", "Another branch of an either or a select.");
            case "atomic" ->
                form(
                        "atomic {...}",
                        "May read and write one shared variable any number of times. A false await in it undoes it and blocks the step.");
            case "send" ->
                form(
                        "send c(e);",
                        "Puts a message at the end of the channel. It is blocked while the channel is full.");
            case "receive" ->
                form(
                        "receive c(x);",
                        "Takes the oldest message into local variables. It is blocked while the channel is empty.");
            default -> null;
        };
    }
}
