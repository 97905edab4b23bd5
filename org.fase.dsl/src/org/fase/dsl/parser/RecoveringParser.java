package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.parser.antlr.internal.InternalPafasParser;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.CancelCheck;
import org.fase.dsl.threads.Unchecked;

/**
 * The generated parser with its own handling of errors. The token stream is fenced to one declaration at a time; the
 * first error skips the rest of that declaration, so there is one message for each and the next is read afresh.
 */
public final class RecoveringParser extends InternalPafasParser {
    private static final Set<String> NESTING_RULES = Set.of(
            "Group",
            "Read",
            "Conditional",
            "Recursion",
            "IndexedChoice",
            "IndexedParallel",
            "Not",
            "Minus",
            "Bracketed",
            "Nested",
            "Quantifier",
            "Block");
    private static final String MODEL_RULE = "Model";

    private final FencedTokenStream tokens;
    private final TokenSequence words;
    private final NestingLimit limit;
    private final CancelIndicator cancel;
    private final ModelProblems problems;
    private final Set<EObject> broken = new HashSet<>();
    /** The names of the rules being matched, innermost first. */
    private final Deque<String> rules = new ArrayDeque<>();

    /** For each of those rules, the level of nesting to return to after it. */
    private final Deque<Integer> outerNesting = new ArrayDeque<>();

    private int nesting;
    private int declarationStart;
    private int declarationEnd;
    private boolean failed;
    private Diagnosis latest;

    private RecoveringParser(
            SourceText source,
            List<Lexeme> lexemes,
            NestingLimit limit,
            CancelIndicator cancel,
            ModelProblems problems) {
        super(new FencedTokenStream(source.text(), lexemes), SharedGrammar.ACCESS);
        this.tokens = (FencedTokenStream) input;
        this.words = new TokenSequence(source, lexemes);
        this.limit = limit;
        this.cancel = cancel;
        this.problems = problems;
        this.declarationEnd = words.size();
        setSemanticModelBuilder(new ElementFactory());
        setTokenTypeMap(FencedTokenStream.TYPE_NAMES);
        setSyntaxErrorProvider(new SyntaxErrorMessageProvider() {
            @Override
            public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
                return new SyntaxErrorMessage(latest.message(), latest.code());
            }
        });
    }

    /** Parses a text by a rule of the grammar. It recurses on nesting: call it on a LargeStack. */
    public static ParsedText parse(
            SourceText source, AbstractRule rule, NestingLimit limit, CancelIndicator cancel, ModelProblems problems) {
        List<Lexeme> lexemes = rule == SharedGrammar.ACCESS.getClaimRule()
                ? Scanner.scanClaim(source.text())
                : Scanner.scan(source.text());
        RecoveringParser parser = new RecoveringParser(source, lexemes, limit, cancel, problems);
        IParseResult result = parser.run(rule);
        if (result.getRootASTElement() != null) {
            result.getRootASTElement().eAdapters().add(source);
        }
        return new ParsedText(result, parser.broken);
    }

    private IParseResult run(AbstractRule rule) {
        try {
            return parse(rule.getName());
        } catch (RecognitionException unhandled) {
            throw new WrappedException(unhandled);
        } catch (RuntimeException wrapper) {
            // Xtext calls the entry rule by reflection, and wraps cancellation and lack of memory.
            throw wrapper.getCause() == null ? wrapper : Unchecked.of(wrapper.getCause());
        }
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        super.newCompositeNode(grammarElement);
        AbstractRule rule = calledRule(grammarElement);
        int at = tokens.wordIndex();
        // A further index of a sum or par stands for a nested one, which lasts to the end of the body.
        boolean isFurtherIndex =
                rule.getName().equals("IndexRange") && words.get(at - 1).is(",");
        rules.push(rule.getName());
        outerNesting.push(isFurtherIndex ? nesting + 1 : nesting);
        if (rule.getName().equals(MODEL_RULE)) {
            startDeclaration();
        } else if ((isFurtherIndex || NESTING_RULES.contains(rule.getName()))
                && ++nesting > limit.levels()
                && !failed) {
            fail(new Diagnosis(Codes.NESTING_LIMIT, limit.message(), words.position(at, at)));
        }
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        super.afterParserOrEnumRuleCall();
        CancelCheck.stopIfCancelled(cancel);
        rules.pop();
        nesting = outerNesting.pop();
        if (MODEL_RULE.equals(rules.peek())) {
            startDeclaration();
        }
    }

    @Override
    protected void add(EObject owner, String feature, Object value, String rule, INode node) {
        if (failed && owner instanceof Model) {
            broken.add((EObject) value);
        }
        super.add(owner, feature, value, rule, node);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) throws RecognitionException {
        if (failed || type != FencedTokenStream.typeOf(";") || tokens.wordIndex() < declarationEnd) {
            throw new MismatchedTokenException(type, stream);
        }
        if (declarationEnd < words.size()) {
            int last = declarationEnd - 1;
            String message = "A ';' is missing here: each declaration ends with one, as in P = a.Q; Q = b.P;";
            report(new Diagnosis(Codes.MISSING_SEMICOLON, message, words.position(last, last)));
        }
        return null;
    }

    @Override
    public void recover(IntStream stream, RecognitionException error) {
        if (!failed) {
            int expected =
                    error instanceof MismatchedTokenException mismatch ? mismatch.expecting : Token.INVALID_TOKEN_TYPE;
            fail(diagnose(
                    expected == Token.EOF
                            ? ParseFailure.END
                            : FencedTokenStream.TYPE_NAMES.getOrDefault(expected, "")));
        }
    }

    /** Moves the fence behind the next declaration, past anything that cannot start one. */
    private void startDeclaration() {
        while (true) {
            failed = false;
            declarationStart = tokens.wordIndex();
            declarationEnd = words.endOfDeclaration(declarationStart);
            tokens.fenceAt(words.get(declarationEnd).offset());
            if (declarationStart == words.size() || words.canStartDeclaration(declarationStart)) {
                return;
            }
            if (words.get(declarationStart).is(";")) {
                tokens.skipTo(declarationEnd);
            } else {
                fail(diagnose(""));
            }
            appendSkippedTokens();
        }
    }

    private static AbstractRule calledRule(EObject grammarElement) {
        EObject call = grammarElement instanceof CrossReference name ? name.getTerminal() : grammarElement;
        return call instanceof RuleCall ruleCall ? ruleCall.getRule() : (AbstractRule) call;
    }

    private Diagnosis diagnose(String expected) {
        return SyntaxErrors.explain(
                new ParseFailure(words, declarationStart, declarationEnd, tokens.wordIndex(), expected, rules));
    }

    private void fail(Diagnosis diagnosis) {
        report(diagnosis);
        failed = true;
        tokens.skipTo(declarationEnd);
    }

    private void report(Diagnosis diagnosis) {
        problems.error(diagnosis.code(), diagnosis.message(), diagnosis.position(), diagnosis.data());
        // Xtext's own services look for errors in the node model.
        latest = diagnosis;
        state.errorRecovery = false;
        reportError(new RecognitionException());
    }
}
