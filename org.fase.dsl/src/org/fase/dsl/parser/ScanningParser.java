package org.fase.dsl.parser;

import java.nio.file.Path;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.parser.antlr.PafasParser;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.LargeStack;

/** Makes Xtext's services read a text just as the loader does. */
public class ScanningParser extends PafasParser {
    private Path file = Path.of("");
    private ParsedText latest;
    private List<ModelProblem> latestErrors = List.of();

    /** Names the file in the positions of the texts to come. Each resource has a parser of its own. */
    public void setFile(Path path) {
        file = path;
    }

    /** The last text parsed, with its syntax errors added to the problems. */
    public ParsedText latest(ModelProblems problems) {
        problems.addAll(latestErrors);
        return latest;
    }

    @Override
    protected IParseResult doParse(String ruleName, CharStream in, NodeModelBuilder builder, int initialLookAhead) {
        SourceText source = new SourceText(file, in.substring(0, in.size() - 1));
        AbstractRule rule = GrammarUtil.findRuleForName(getGrammarAccess().getGrammar(), ruleName);
        ModelProblems problems = new ModelProblems();
        latest = LargeStack.call(
                () -> RecoveringParser.parse(source, rule, NestingLimit.DEFAULT, CancelIndicator.NullImpl, problems));
        latestErrors = problems.list();
        return latest.result();
    }

    /** Recovery and the nesting limit depend on the whole text. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
