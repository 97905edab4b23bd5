package org.fase.analysis.question.assertion;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.explicit.TraceInclusion;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.question.Performances;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.WrittenClaim;
import org.fase.analysis.source.alphabet.DeadlockExplanation;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.LinearBound;
import org.fase.dsl.eval.RequestsAndResponses;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.FasterThan;
import org.fase.dsl.pafas.Implements;
import org.fase.dsl.pafas.Never;
import org.fase.dsl.pafas.Passes;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.syntax.PropertyVisitor;

/** Checks one assertion, by putting the question that its form stands for. */
public final class AssertionCheck implements PropertyVisitor<AssertionResult> {
    private final WrittenClaim claim;
    private final ProcessSource process;
    private final Portfolio engines;
    private final RunContext context;

    private AssertionCheck(WrittenClaim claim, Portfolio engines) {
        this.claim = claim;
        this.process = claim.process(claim.syntax().getProcess());
        this.engines = engines.keepingGraphs();
        this.context = engines.context();
    }

    public static AssertionResult of(WrittenClaim claim, Portfolio engines) {
        try {
            return new AssertionCheck(claim, engines).visit(claim.syntax().getProperty());
        } catch (EvaluationException fault) {
            throw new InputException(fault.getMessage(), SyntaxOrigin.rangeOf(fault.position()));
        }
    }

    @Override
    public AssertionResult deadlockFree(DeadlockFree property) {
        Answer<Optional<Witness>> trace = engines.ask(engine -> engine.deadlock(process));
        return result(
                new Evidence.DeadlockSearch(trace.value().map(run -> DeadlockExplanation.of(process, run, context))),
                trace,
                List.of());
    }

    @Override
    public AssertionResult never(Never property) {
        Predicate<Label> actions = claim.matcher(property.getActions(), context);
        return traceSearch(engines.ask(engine -> engine.occurrence(process, actions)));
    }

    @Override
    public AssertionResult implementsSpecification(Implements property) {
        ProcessSource specification = claim.process(property.getSpecification());
        return traceSearch(engines.ask(engine -> engine.traceOutside(process, specification)));
    }

    @Override
    public AssertionResult fasterThan(FasterThan property) {
        ProcessSource other = claim.process(property.getOther());
        return traceSearch(new Answer<>(
                TraceInclusion.ofRefusalTraces(engines.graphs(), context).counterexample(process, other),
                EngineKind.EXPLICIT,
                engines.explicitInstead(TraceInclusion.ONLY_EXPLICIT)));
    }

    @Override
    public AssertionResult answers(Answers property) {
        RequestsAndResponses.requireDisjoint(property, claim.evaluator());
        Pairing pairing = new Pairing(
                claim.matcher(property.getRequests(), context), claim.matcher(property.getResponses(), context));
        Optional<BigInteger> deadline =
                Optional.ofNullable(property.getDeadline()).map(this::duration);
        Answer<Evidence> latency = engines.ask(engine -> engine.latency(process, pairing, deadline));
        boolean isVacuous = latency.value() instanceof Evidence.Latency found
                && found.requests().isEmpty();
        return result(
                latency.value(),
                latency,
                isVacuous
                        ? List.of(process.name() + " never performs a request, so there is nothing to answer")
                        : List.of());
    }

    @Override
    public AssertionResult passes(Passes property) {
        BigInteger deadline = duration(property.getDeadline());
        ProcessSource observer = claim.process(property.getObserver());
        ProcessSource observed = claim.observedBy(property.getObserver());
        Answer<TestPerformance> test = TimedTesting.run(process, observer, observed, engines);
        return result(
                new Evidence.TimedTest(test.value(), deadline),
                test,
                test.value().warnings());
    }

    @Override
    public AssertionResult takesAtMost(TakesAtMost property) {
        BoundCheck bound = new BoundCheck(LinearBound.of(property, claim.evaluator()));
        Answer<ResponsePerformance> answer = analyze(List.of());
        ResponsePerformance performance = answer.value();
        Formula formula = performance
                .formula()
                .orElseThrow(() -> new LimitException(
                        Limit.FORMULA, process.name() + ": " + PerformanceAnswer.noFormula(context)));
        Evidence evidence = bound.firstExcess(formula)
                .<Evidence>map(n -> new Evidence.BoundExceeded(
                        formula,
                        n,
                        bound.allowed(n),
                        formula.valueAt(n).isInfinite()
                                ? performance.catastrophicCycle().orElseThrow().witness()
                                : analyze(List.of(n)).value().worstPaths().get(n)))
                .orElse(new Evidence.BoundKept(formula));
        return result(evidence, answer, performance.warnings());
    }

    /** A process that has no rp is a mistake in the assertion. To say that it fails would let its negation hold. */
    private Answer<ResponsePerformance> analyze(List<BigInteger> witnessed) {
        try {
            return Performances.analyze(process, List.of(), witnessed, engines);
        } catch (NotAResponseProcessException none) {
            throw claim.assertion().range().map(none::at).orElse(none);
        }
    }

    private AssertionResult traceSearch(Answer<Optional<Witness>> trace) {
        return result(new Evidence.TraceSearch(trace.value()), trace, List.of());
    }

    private BigInteger duration(Expression deadline) {
        return BigInteger.valueOf(claim.evaluator().duration(deadline, Bindings.EMPTY));
    }

    private AssertionResult result(Evidence evidence, Answer<?> answer, List<String> warnings) {
        return new AssertionResult(
                claim.assertion(),
                process.constants(),
                claim.usedConstants(),
                evidence.confirms() != claim.syntax().isNegated(),
                evidence,
                answer.engine(),
                Stream.concat(claim.warnings().stream(), warnings.stream()).toList(),
                answer.substitution());
    }
}
