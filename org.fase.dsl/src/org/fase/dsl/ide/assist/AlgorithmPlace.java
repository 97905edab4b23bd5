package org.fase.dsl.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

/**
 * Where the caret stands in an algorithm: the blocks around it, the names that they declare, and the statement being
 * written. It is read from the words alone, so a mistake in one statement does not touch the others.
 */
final class AlgorithmPlace {
    private static final Map<String, SymbolKind> DECLARING = Map.of(
            "shared", SymbolKind.SHARED_VARIABLE, "var", SymbolKind.LOCAL_VARIABLE, "channel", SymbolKind.CHANNEL);
    /** The keywords that begin nothing, but go on with a declaration or statement. */
    private static final Set<String> CONTINUING = Set.of("holds", "within", "bool", "any", "all", "some");

    private final String text;
    /** Innermost first. */
    private final Deque<OpenBlock> open = new ArrayDeque<>();

    private final List<Lexeme> current = new ArrayList<>();

    private final List<OpenBlock> around;
    private final List<Lexeme> statement;
    private final String preamble;

    /** A name as its declaration gives it. */
    private record WrittenName(Lexeme word, SymbolKind kind, List<String> dimensions, List<String> fields) {}

    private static final class OpenBlock {
        /** The keyword that it belongs to. */
        private final String owner;

        private final List<WrittenName> names = new ArrayList<>();
        /** A valid text that ends as the block does so far. */
        private String ending;

        OpenBlock(String owner) {
            this.owner = owner;
            // Local variables may follow only at the top of a process.
            ending = owner.equals("process") ? "" : "a;";
        }
    }

    /**
     * @param words those of the whole algorithm
     * @param typed the unfinished word at the caret, which may be empty
     */
    AlgorithmPlace(String text, List<Lexeme> words, Span typed) {
        this.text = text;
        words.stream().filter(word -> word.end() <= typed.offset()).forEach(this::read);
        around = List.copyOf(open);
        statement = List.copyOf(current);
        preamble = open.isEmpty()
                ? ""
                : open.size() == 1 ? "algorithm A {" : "algorithm A { process P { " + open.peek().ending;
        // A label or a shared variable is also known before its declaration.
        current.clear();
        words.stream().filter(word -> word.offset() >= typed.end()).forEach(this::read);
    }

    private void read(Lexeme word) {
        if (word.is("{")) {
            openBlock();
        } else if (word.isAnyOf(";", "}")) {
            endStatement();
            if (word.is("}") && open.size() > 1) {
                closeBlock();
            }
        } else if (word.is(":") && current.size() == 1 && current.get(0).isName() && open.size() > 1) {
            declare(current.get(0), SymbolKind.LABEL);
            endStatement();
        } else {
            if (followsForgottenSemicolon(word)) {
                endStatement();
            }
            current.add(word);
        }
    }

    private boolean followsForgottenSemicolon(Lexeme word) {
        if (current.isEmpty()) {
            return false;
        }
        Lexeme last = current.get(current.size() - 1);
        if (word.kind() == Lexeme.Kind.KEYWORD) {
            return !CONTINUING.contains(word.text()) && !last.is("else");
        }
        boolean mayEnd = last.isName() || last.kind() == Lexeme.Kind.NUMBER || last.isAnyOf(")", "]", "bool");
        return word.isName() && mayEnd && Lines.breaksBetween(text, last.end(), word.offset()) > 0;
    }

    private void openBlock() {
        String owner = current.isEmpty() ? "" : current.get(0).text();
        boolean isElseIf = owner.equals("else") && current.size() > 1;
        open.push(new OpenBlock(isElseIf ? "if" : owner));
        if (owner.equals("process") || owner.equals("for")) {
            for (int i = 2; i + 1 < current.size(); i++) {
                if (current.get(i - 1).isAnyOf("(", ",")
                        && current.get(i).isName()
                        && current.get(i + 1).is(":")) {
                    declare(current.get(i), SymbolKind.PARAMETER);
                }
            }
        }
        current.clear();
    }

    private void closeBlock() {
        String owner = open.pop().owner;
        open.element().ending = switch (owner) {
            case "if" -> "if (a) {}";
            case "either", "select" -> "either {}";
            case "or" -> "either {} or {}";
            default -> "a;";
        };
    }

    private void endStatement() {
        if (!current.isEmpty() && !open.isEmpty()) {
            SymbolKind kind = DECLARING.get(current.get(0).text());
            if (kind != null && current.size() > 1 && current.get(1).isName()) {
                // Even where a brace is missing, the algorithm has the shared variables and channels.
                OpenBlock owner = kind == SymbolKind.LOCAL_VARIABLE ? open.getFirst() : open.getLast();
                owner.names.add(new WrittenName(
                        current.get(1), kind, listAt(2, "["), kind == SymbolKind.CHANNEL ? fields() : List.of()));
            }
            if (kind != SymbolKind.LOCAL_VARIABLE) {
                open.peek().ending = "a;";
            }
        }
        current.clear();
    }

    private void declare(Lexeme name, SymbolKind kind) {
        open.element().names.add(new WrittenName(name, kind, List.of(), List.of()));
    }

    private List<String> fields() {
        int bracket = 1;
        while (bracket < current.size()
                && !(current.get(bracket - 1).is(":") && current.get(bracket).is("("))) {
            bracket++;
        }
        return listAt(bracket, "(");
    }

    /** The items between the bracket at that place of the current statement and its partner. */
    private List<String> listAt(int start, String bracket) {
        List<String> items = new ArrayList<>();
        if (start >= current.size() || !current.get(start).is(bracket)) {
            return items;
        }
        int depth = 0;
        int itemStart = current.get(start).end();
        for (Lexeme word : current.subList(start + 1, current.size())) {
            depth += Lexemes.opens(word) ? 1 : Lexemes.closes(word) ? -1 : 0;
            if (depth < 0 || depth == 0 && word.is(",")) {
                items.add(text.substring(itemStart, word.offset()).strip().replaceAll("\\s+", " "));
                itemStart = word.end();
            }
            if (depth < 0) {
                break;
            }
        }
        items.remove("");
        return items;
    }

    /** The finished words of the statement or declaration that is being written. */
    List<Lexeme> statement() {
        return statement;
    }

    /** The start of a valid algorithm, after which the grammar allows what it does before that statement. */
    List<Lexeme> preamble() {
        return Lexemes.of(preamble);
    }

    /** Whether one of the blocks around the caret belongs to one of these keywords. */
    boolean isIn(String... owners) {
        return around.stream().anyMatch(block -> List.of(owners).contains(block.owner));
    }

    /** Whether an expression here may name variables, which those of declarations may not. */
    boolean isInStatement() {
        return around.size() > 1 && (statement.isEmpty() || !statement.get(0).is("var"));
    }

    /** What the blocks around the caret declare, innermost first. */
    Stream<NameInScope> names(FileIndex index) {
        return around.stream()
                .flatMap(block -> block.names.stream())
                .map(name -> new NameInScope(
                        name.word().text(),
                        name.kind(),
                        name.dimensions(),
                        name.fields(),
                        index.occurrenceAt(name.word().offset())
                                .map(Occurrence::symbol)
                                .filter(symbol ->
                                        symbol.name().equals(name.word().text()))
                                .flatMap(index::declarationOf)));
    }
}
