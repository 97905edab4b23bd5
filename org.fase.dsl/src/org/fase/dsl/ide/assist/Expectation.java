package org.fase.dsl.ide.assist;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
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

    private final Set<String> keywords = new HashSet<>();
    private final Set<SymbolKind> kinds = EnumSet.noneOf(SymbolKind.class);
    private final PafasGrammarAccess grammar = SERVICES.getInstance(PafasGrammarAccess.class);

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
        return rule == grammar.getRelabellingRule() && keyword.getValue().equals("[")
                ? RELABELLING
                : keyword.getValue();
    }

    private void acceptAssigned(AbstractElement value) {
        if (value instanceof RuleCall call && call.getRule() == grammar.getActionNameRule()) {
            kinds.add(SymbolKind.ACTION);
        } else if (value == grammar.getCallAccess().getTargetAssignment_0().getTerminal()) {
            kinds.addAll(List.of(SymbolKind.PROCESS, SymbolKind.RECURSION_VARIABLE));
        } else if (value == grammar.getReferenceAccess().getTargetAssignment_0().getTerminal()) {
            kinds.addAll(List.of(SymbolKind.CONSTANT, SymbolKind.FUNCTION, SymbolKind.LIST, SymbolKind.PARAMETER));
        } else if (value
                == grammar.getSetReferenceAccess().getTargetAssignment().getTerminal()) {
            kinds.add(SymbolKind.SET);
        }
    }
}
