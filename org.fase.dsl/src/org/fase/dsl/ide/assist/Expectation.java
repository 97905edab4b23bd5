package org.fase.dsl.ide.assist;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.services.PafasGrammarAccess;

/** What the grammar allows next, as Xtext's content-assist parser sees it. */
final class Expectation {
    private static final Injector SERVICES = Guice.createInjector(new ContentAssistModule());

    /** Stands among the keywords for the '<' of a time bound, as opposed to that of a comparison. */
    static final String TIME_BOUND = "time bound";
    /** Likewise for the '[' of a relabelling, as opposed to that of a list. */
    static final String RELABELLING = "relabelling";

    /** Likewise for the 'if', 'else' and 'while' of statements, as opposed to those of processes and assertions. */
    static final String STATEMENT = " statement";

    private static final Set<String> NOT_IN_ATOMIC = Set.of(
            "while" + STATEMENT, "loop", "break", "goto", "either", "select", "atomic", "send", "receive", "any");

    private final Set<String> keywords = new HashSet<>();
    private final Set<SymbolKind> kinds = EnumSet.noneOf(SymbolKind.class);
    private final PafasGrammarAccess grammar = SERVICES.getInstance(PafasGrammarAccess.class);

    /** What may follow at a caret. The grammar is wider than the language, so this also leaves out what the checks would refuse. */
    static Expectation at(Cursor cursor) {
        List<Lexeme> words =
                new ArrayList<>(cursor.algorithm().map(AlgorithmPlace::preamble).orElse(List.of()));
        words.addAll(cursor.before());
        Expectation expected = new Expectation(words);
        cursor.algorithm().ifPresentOrElse(expected::narrowTo, () -> expected.keywords.remove("bool"));
        return expected;
    }

    private void narrowTo(AlgorithmPlace place) {
        List<Lexeme> statement = place.statement();
        if (!place.isIn("loop", "while", "for")) {
            keywords.remove("break");
        }
        if (place.isIn("atomic")) {
            keywords.removeAll(NOT_IN_ATOMIC);
            kinds.remove(SymbolKind.ACTION);
        }
        boolean isAssignment = statement.stream().anyMatch(word -> word.is(":="));
        boolean inTimeBound = !isAssignment
                && !statement.isEmpty()
                && statement.get(0).kind() != Lexeme.Kind.KEYWORD
                && statement.stream().anyMatch(word -> word.is("<"));
        boolean inTargets = !statement.isEmpty()
                && statement.get(0).is("receive")
                && statement.stream().anyMatch(word -> word.is("("));
        if (inTimeBound || inTargets) {
            kinds.remove(SymbolKind.SHARED_VARIABLE);
        }
    }

    Expectation(List<Lexeme> before) {
        String text = before.stream().map(word -> plain(word) + " ").collect(Collectors.joining());
        Collection<FollowElement> follow =
                SERVICES.getInstance(IContentAssistParser.class).getFollowElements(text, true);
        SERVICES.getInstance(FollowElementComputer.class).computeFollowElements(follow, this::accept);
    }

    /** The generated lexer knows ASCII names only, and which name it is does not matter here. */
    private static String plain(Lexeme word) {
        return switch (word.kind()) {
            case UPPER_NAME -> "P";
            case LOWER_NAME -> "a";
            default -> word.text();
        };
    }

    boolean allows(String keyword) {
        return keywords.contains(keyword);
    }

    boolean allows(SymbolKind kind) {
        return kinds.contains(kind);
    }

    private void accept(AbstractElement element) {
        if (element instanceof Keyword keyword && GrammarUtil.containingRule(element) != grammar.getActionNameRule()) {
            keywords.add(nameOf(keyword));
        } else if (element instanceof Assignment assignment) {
            acceptAssigned(assignment.getTerminal());
        }
    }

    private String nameOf(Keyword keyword) {
        AbstractRule rule = GrammarUtil.containingRule(keyword);
        if (rule == grammar.getPrefixActionRule() && keyword.getValue().equals("<")) {
            return TIME_BOUND;
        }
        if (rule == grammar.getIfStatementRule() || rule == grammar.getWhileRule()) {
            return keyword.getValue() + STATEMENT;
        }
        return rule == grammar.getRelabellingRule() && keyword.getValue().equals("[")
                ? RELABELLING
                : keyword.getValue();
    }

    private void acceptAssigned(AbstractElement value) {
        if (value instanceof RuleCall call && call.getRule() == grammar.getActionNameRule()) {
            kinds.add(SymbolKind.ACTION);
        } else if (value instanceof CrossReference) {
            kinds.addAll(kindsNamedIn(GrammarUtil.containingRule(value)));
        }
    }

    private static List<SymbolKind> kindsNamedIn(AbstractRule rule) {
        return switch (rule.getName()) {
            case "Call" -> List.of(SymbolKind.PROCESS, SymbolKind.ALGORITHM, SymbolKind.RECURSION_VARIABLE);
            case "Reference" ->
                List.of(
                        SymbolKind.CONSTANT,
                        SymbolKind.FUNCTION,
                        SymbolKind.LIST,
                        SymbolKind.PARAMETER,
                        SymbolKind.ENUMERATION_VALUE,
                        SymbolKind.COUNTER,
                        SymbolKind.SHARED_VARIABLE,
                        SymbolKind.LOCAL_VARIABLE);
            case "Target" -> List.of(SymbolKind.SHARED_VARIABLE, SymbolKind.LOCAL_VARIABLE);
            case "SetReference" -> List.of(SymbolKind.SET);
            case "EnumerationRange" -> List.of(SymbolKind.ENUMERATION);
            case "ChannelReference" -> List.of(SymbolKind.CHANNEL);
            case "Goto" -> List.of(SymbolKind.LABEL);
            default -> throw new IllegalArgumentException("No kinds of name for the rule " + rule.getName());
        };
    }
}
