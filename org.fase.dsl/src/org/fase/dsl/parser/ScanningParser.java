package org.fase.dsl.parser;

import java.nio.file.Path;
import org.antlr.runtime.CharStream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.parser.antlr.PafasParser;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.LargeStack;

/** Makes Xtext's services read a text just as the loader does. */
public class ScanningParser extends PafasParser {
    @Override
    protected IParseResult doParse(String rule, CharStream in, NodeModelBuilder builder, int initialLookAhead) {
        SourceText source = new SourceText(Path.of(""), in.substring(0, in.size() - 1));
        return LargeStack.call(() -> RecoveringParser.parse(
                        source,
                        GrammarUtil.findRuleForName(getGrammarAccess().getGrammar(), rule),
                        NestingLimit.DEFAULT,
                        CancelIndicator.NullImpl,
                        new ModelProblems()))
                .result();
    }

    /** Recovery and the nesting limit depend on the whole text. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
