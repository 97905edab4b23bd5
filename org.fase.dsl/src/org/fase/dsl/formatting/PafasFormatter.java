package org.fase.dsl.formatting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.parser.NestingLimit;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.RecoveringParser;
import org.fase.dsl.parser.SharedGrammar;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.LargeStack;

/**
 * Changes only the space between tokens, in one pass over Xtext's node model. Comments, pasted symbols, line breaks
 * and the kind of line end stay as the author chose them.
 */
public final class PafasFormatter {

    private PafasFormatter() {}

    /** A text with a syntax error is returned as it is, since its structure is a guess. */
    public static String format(String text) {
        return LargeStack.call(() -> {
            ModelProblems problems = new ModelProblems();
            ParsedText parsed = RecoveringParser.parse(
                    new SourceText(Path.of(""), text),
                    SharedGrammar.ACCESS.getModelRule(),
                    NestingLimit.DEEPEST,
                    CancelIndicator.NullImpl,
                    problems);
            return problems.hasErrors()
                    ? text
                    : new Layout(pieces(parsed.result().getRootNode(), text), lineEnd(text)).print();
        });
    }

    private static List<Piece> pieces(INode root, String text) {
        List<Piece> pieces = new ArrayList<>();
        String space = "";
        for (ILeafNode leaf : root.getLeafNodes()) {
            String written = text.substring(leaf.getTotalOffset(), leaf.getTotalEndOffset());
            if (leaf.isHidden() && !written.startsWith("/")) {
                space = written;
                continue;
            }
            String spelling = leaf.isHidden() ? "" : Spelling.usual(written);
            pieces.add(new Piece(
                    written.stripTrailing(), spelling, rule(leaf), keyword(leaf), breaks(space), space.length()));
            space = "";
        }
        return pieces;
    }

    private static String keyword(ILeafNode leaf) {
        return leaf.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
    }

    /** A stray ';' belongs to no rule. */
    private static String rule(ILeafNode leaf) {
        return leaf.getGrammarElement() == null
                ? ""
                : GrammarUtil.containingRule(leaf.getGrammarElement()).getName();
    }

    private static int breaks(String space) {
        int breaks = 0;
        for (int i = 0; i < space.length(); i++) {
            if (Spelling.endsLine(space.charAt(i)) && !space.startsWith("\r\n", i)) {
                breaks++;
            }
        }
        return breaks;
    }

    private static String lineEnd(String text) {
        if (text.contains("\r\n")) {
            return "\r\n";
        }
        return text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    }
}
