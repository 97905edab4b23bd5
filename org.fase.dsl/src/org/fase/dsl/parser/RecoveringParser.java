package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
import org.fase.dsl.parser.AlgorithmExtent.Balance;
import org.fase.dsl.parser.antlr.internal.InternalPafasParser;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.CancelCheck;
import org.fase.dsl.threads.Unchecked;

/**
 * The generated parser with its own handling of errors. The token stream is fenced to one declaration at a time; the
 * first error skips the rest of that declaration, so there is one message for each and the next is read afresh. In an
 * algorithm it skips only the rest of a statement, and the others are read without messages, for the editor's sake.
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
    /** The parts of an algorithm after which reading can go on. */
    private static final Set<String> PART_RULES =
            Set.of("Statement", "LocalVariable", "SharedVariable", "Channel", "AlgorithmProcess");

    private static final String MODEL_RULE = "Model";
    private static final String ALGORITHM_RULE = "Algorithm";
    private static final String BLOCK_RULE = "Block";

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

    /** The first word of each part of an algorithm that is being matched, innermost first. */
    private final Deque<Integer> partStarts = new ArrayDeque<>();

    private int nesting;
    private int declarationStart;
    private int declarationEnd;
    private Balance braces = Balance.MATCHED;
    /** Whether the declaration has had its error. */
    private boolean failed;
    /** Whether the fence stands behind what an error skipped, so that the rules under way end. */
    private boolean unwinding;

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
        } else if (PART_RULES.contains(rule.getName())) {
            partStarts.push(at);
        } else if ((isFurtherIndex || NESTING_RULES.contains(rule.getName()))
                && ++nesting > limit.levels()
                && !unwinding) {
            fail(() -> new Diagnosis(Codes.NESTING_LIMIT, limit.message(), words.position(at, at)));
        }
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        super.afterParserOrEnumRuleCall();
        CancelCheck.stopIfCancelled(cancel);
        String ended = rules.pop();
        nesting = outerNesting.pop();
        if (MODEL_RULE.equals(rules.peek())) {
            startDeclaration();
        } else if (PART_RULES.contains(ended)) {
            partStarts.pop();
            unwinding = false;
            tokens.fenceAt(words.get(declarationEnd).offset());
            startPart(ended.equals("LocalVariable"));
        } else if (ended.equals(ALGORITHM_RULE) && tokens.wordIndex() < declarationEnd) {
            fail(this::blameBrace);
            appendSkippedTokens();
        }
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        super.newLeafNode(token, grammarElement);
        if (token != null
                && token.getText().equals("{")
                && (BLOCK_RULE.equals(rules.peek()) || ALGORITHM_RULE.equals(rules.peek()))) {
            startPart(true);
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
        int at = tokens.wordIndex();
        boolean endsPart = !partStarts.isEmpty();
        if (unwinding
                || type != FencedTokenStream.typeOf(";")
                || (endsPart ? !lacksOnlySemicolon(at) : at < declarationEnd)) {
            throw new MismatchedTokenException(type, stream);
        }
        if (!failed && (endsPart || declarationEnd < words.size())) {
            report(MissingSemicolons.before(words, at, endsPart));
        }
        return null;
    }

    /** Whether something new starts at the word, and the part of an algorithm before it is in no other notation. */
    private boolean lacksOnlySemicolon(int at) {
        return at < declarationEnd
                && MissingSemicolons.couldPrecede(words, at)
                && (failed
                        || !problems.acceptsErrors()
                        || SyntaxErrors.recognise(failure("';'")).isEmpty());
    }

    @Override
    public void recover(IntStream stream, RecognitionException error) {
        if (!unwinding) {
            int type =
                    error instanceof MismatchedTokenException mismatch ? mismatch.expecting : Token.INVALID_TOKEN_TYPE;
            String expected =
                    type == Token.EOF ? ParseFailure.END : FencedTokenStream.TYPE_NAMES.getOrDefault(type, "");
            fail(() -> diagnose(expected));
        }
    }

    /** Skips whatever cannot start the next part of the block or algorithm that is being matched. */
    private void startPart(boolean atTop) {
        boolean inBlock = BLOCK_RULE.equals(rules.peek());
        while (tokens.wordIndex() < declarationEnd) {
            int at = tokens.wordIndex();
            Lexeme next = words.get(at);
            boolean isMember = Statements.startsMember(next);
            boolean fits = inBlock ? Statements.startsStatement(next) || atTop && next.is("var") : isMember;
            if (fits || next.is("}") || isMember && braces == Balance.UNCLOSED) {
                return;
            }
            boolean followsFromBraces =
                    inBlock ? braces != Balance.MATCHED && next.isAnyOf("else", "or") : braces == Balance.CLOSED_EARLY;
            reportFirst(() -> followsFromBraces
                    ? blameBrace()
                    : SyntaxErrors.explain(new ParseFailure(words, at, declarationEnd, at, "", rules)));
            tokens.skipTo(Statements.endOfFaulty(words, at, at, declarationEnd));
            appendSkippedTokens();
        }
    }

    /** Moves the fence behind the next declaration, past anything that cannot start one. */
    private void startDeclaration() {
        while (true) {
            failed = false;
            unwinding = false;
            declarationStart = tokens.wordIndex();
            AlgorithmExtent extent = words.get(declarationStart).isKeyword("algorithm")
                    ? AlgorithmExtent.of(words, declarationStart)
                    : new AlgorithmExtent(words.endOfDeclaration(declarationStart), Balance.MATCHED);
            declarationEnd = extent.end();
            braces = extent.balance();
            tokens.fenceAt(words.get(declarationEnd).offset());
            if (declarationStart == words.size() || words.canStartDeclaration(declarationStart)) {
                return;
            }
            if (words.get(declarationStart).is(";")) {
                tokens.skipTo(declarationEnd);
            } else {
                fail(() -> diagnose(""));
            }
            appendSkippedTokens();
        }
    }

    private static AbstractRule calledRule(EObject grammarElement) {
        EObject call = grammarElement instanceof CrossReference name ? name.getTerminal() : grammarElement;
        return call instanceof RuleCall ruleCall ? ruleCall.getRule() : (AbstractRule) call;
    }

    private Diagnosis diagnose(String expected) {
        if (braces == Balance.UNCLOSED && expected.equals("'}'")) {
            return blameBrace();
        }
        int at = tokens.wordIndex();
        return MissingSemicolons.couldFollowName(words, at, rules) && lacksOnlySemicolon(at + 1)
                ? MissingSemicolons.before(words, at + 1, true)
                : SyntaxErrors.explain(failure(expected));
    }

    private ParseFailure failure(String expected) {
        int start = partStarts.isEmpty() ? declarationStart : partStarts.element();
        // The parser looks at the word after a name to tell the kind of statement, but takes neither.
        int at = tokens.wordIndex() + (rules.element().equals("Statement") ? 1 : 0);
        return new ParseFailure(words, start, declarationEnd, at, expected, rules);
    }

    private Diagnosis blameBrace() {
        return UnmatchedBraces.explain(words, declarationStart, tokens.wordIndex(), braces == Balance.UNCLOSED);
    }

    /** Skips the rest of the declaration, or of the innermost part of an algorithm. */
    private void fail(Supplier<Diagnosis> diagnosis) {
        reportFirst(diagnosis);
        unwinding = true;
        int next = partStarts.isEmpty()
                ? declarationEnd
                : Statements.endOfFaulty(words, partStarts.element(), tokens.wordIndex(), declarationEnd);
        tokens.skipTo(next);
        tokens.fenceAt(words.get(next).offset());
    }

    private void reportFirst(Supplier<Diagnosis> diagnosis) {
        if (!failed) {
            report(diagnosis.get());
            failed = true;
        }
    }

    private void report(Diagnosis diagnosis) {
        problems.error(diagnosis.code(), diagnosis.message(), diagnosis.position(), diagnosis.data());
        // Xtext's own services look for errors in the node model.
        latest = diagnosis;
        state.errorRecovery = false;
        reportError(new RecognitionException());
    }
}
