package org.fase.analysis.question.assertion;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.explicit.TraceInclusion;
import org.fase.analysis.engine.explicit.preorder.Continuations;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.question.Performances;
import org.fase.analysis.question.caution.ForbiddenActions;
import org.fase.analysis.question.caution.UsageChecks;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Step;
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
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.FasterThan;
import org.fase.dsl.pafas.Implements;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Never;
import org.fase.dsl.pafas.Passes;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.syntax.PropertyVisitor;

/** Checks one assertion, by putting the question that its form stands for. */
public final class AssertionCheck implements PropertyVisitor<AssertionResult> {
    private final WrittenClaim claim;
    private final ProcessSource process;
    private final Portfolio engines;
    private final RunContext context;
    private final UsageChecks checks;
    private final ConditionChecks conditions;

    private AssertionCheck(WrittenClaim claim, Portfolio engines) {
        this.claim = claim;
        this.process = claim.process(claim.syntax().getProcess());
        this.engines = engines.keepingGraphs();
        this.context = engines.context();
        this.checks = new UsageChecks(process, claim.positionOf(claim.syntax().getProcess()), engines);
        this.conditions = new ConditionChecks(claim, process, checks, engines);
    }

    public static AssertionResult of(WrittenClaim claim, Portfolio engines) {
        try {
            return new AssertionCheck(claim, engines).visit(claim.syntax().getProperty());
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    @Override
    public AssertionResult deadlockFree(DeadlockFree property) {
        if (property.getCondition() != null) {
            return result(conditions.deadlockFreeUnless(property.getCondition()));
        }
        Answer<Optional<Witness>> trace = engines.ask(engine -> engine.deadlock(process));
        // A deadlock says itself who waits for what.
        return result(
                new Evidence.DeadlockSearch(trace.value().map(run -> DeadlockExplanation.of(process, run, context))),
                trace,
                trace.value().isEmpty() ? checks.stuckComponents(trace) : Cautions.NONE);
    }

    @Override
    public AssertionResult never(Never property) {
        ForbiddenActions forbidden = new ForbiddenActions(
                claim.actions(property.getActions(), context), claim.positionOf(property.getActions()));
        Answer<Optional<Witness>> trace = engines.ask(engine -> engine.occurrence(process, forbidden.set()::contains));
        Evidence evidence = new Evidence.TraceSearch(trace.value());
        return result(evidence, trace, forbidden.ifEmpty().and(onTraces(evidence, trace, Optional.of(forbidden))));
    }

    @Override
    public AssertionResult implementsSpecification(Implements property) {
        ProcessSource specification = claim.process(property.getSpecification());
        return inclusion(
                engines.ask(engine -> engine.traceOutside(process, specification)), specification, GraphKind.UNTIMED);
    }

    @Override
    public AssertionResult fasterThan(FasterThan property) {
        ProcessSource other = claim.process(property.getOther());
        return inclusion(
                engines.askExplicit(TraceInclusion.ONLY_EXPLICIT, engine -> engine.refusalTraceOutside(process, other)),
                other,
                GraphKind.RTS);
    }

    @Override
    public AssertionResult answers(Answers property) {
        RequestsAndResponses.requireDisjoint(property, claim.evaluator());
        Pairing pairing = new Pairing(
                claim.matcher(property.getRequests(), context), claim.matcher(property.getResponses(), context));
        Optional<BigInteger> deadline =
                Optional.ofNullable(property.getDeadline()).map(this::duration);
        Answer<LatencyAnswer> answer = engines.ask(engine -> engine.latency(process, pairing, deadline));
        Evidence evidence = answer.value().evidence();
        if (evidence instanceof Evidence.Unpaired fault && claim.syntax().isNegated()) {
            throw atAssertion(new NotAResponseProcessException(
                    process.name() + " has no latency, as its requests and responses do not pair up: " + fault.reason(),
                    fault.traces()));
        }
        boolean isVacuous =
                evidence instanceof Evidence.Latency found && found.requests().isEmpty();
        List<Caution> aboutRequests = isVacuous
                ? List.of(Caution.at(
                        claim.positionOf(property.getRequests()),
                        process.name() + " never performs a request, so there is nothing to answer"))
                : List.of();
        return timed(
                evidence,
                answer,
                Cautions.of(aboutRequests).and(answer.value().frozen().cautions(Optional.empty())));
    }

    @Override
    public AssertionResult passes(Passes property) {
        BigInteger deadline = duration(property.getDeadline());
        ProcessSource observer = claim.process(property.getObserver());
        ProcessSource observed = claim.observedBy(property.getObserver());
        Answer<TestPerformance> test =
                TimedTesting.run(process, observer, observed, claim.positionOf(property.getObserver()), engines);
        return timed(
                new Evidence.TimedTest(test.value(), deadline),
                test,
                test.value().cautions());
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
        return timed(evidence, answer, performance.cautions());
    }

    @Override
    public AssertionResult always(Always property) {
        return result(conditions.always(property));
    }

    @Override
    public AssertionResult leaves(Leaves property) {
        return result(conditions.leaves(property));
    }

    @Override
    public AssertionResult performs(Performs property) {
        return result(conditions.performs(property));
    }

    /** A process that has no rp is a mistake in the assertion. To say that it fails would let its negation hold. */
    private Answer<ResponsePerformance> analyze(List<BigInteger> witnessed) {
        try {
            return Performances.analyze(process, List.of(), witnessed, engines);
        } catch (NotAResponseProcessException none) {
            throw atAssertion(none);
        }
    }

    private NotAResponseProcessException atAssertion(NotAResponseProcessException refusal) {
        return claim.assertion().range().map(refusal::at).orElse(refusal);
    }

    private AssertionResult inclusion(Answer<Optional<Witness>> trace, ProcessSource other, GraphKind kind) {
        RunContext own = trace.context();
        Optional<List<Label>> allowed = trace.value()
                .map(run -> run.steps().stream()
                        .limit(run.steps().size() - 1L)
                        .map(Step::label)
                        .filter(label -> label.kind() != Label.Kind.TAU)
                        .toList())
                .flatMap(agreed -> own.check(() -> Continuations.after(agreed, other.onDemand(kind, own), own)));
        Evidence evidence = new Evidence.TraceSearch(trace.value(), allowed);
        return result(evidence, trace, onTraces(evidence, trace, Optional.empty()));
    }

    /** A counterexample may be found among the first few states, and the verdict that it fails needs no second look. */
    private Cautions onTraces(Evidence evidence, Answer<?> answer, Optional<ForbiddenActions> forbidden) {
        if (evidence.confirms()) {
            return checks.onTraces(answer, forbidden);
        }
        return holds(evidence) ? checks.stuckComponents(answer) : Cautions.NONE;
    }

    /** A stuck component can make a time too short, and it can be why a run goes on for ever without an answer. */
    private AssertionResult timed(Evidence evidence, Answer<?> answer, Cautions cautions) {
        boolean isEndless =
                evidence.witness().filter(run -> run.repetitions().isInfinite()).isPresent();
        boolean matters = evidence.confirms() || holds(evidence) || isEndless;
        return result(evidence, answer, matters ? cautions.and(checks.stuckComponents(answer)) : cautions);
    }

    private boolean holds(Evidence evidence) {
        return evidence.confirms() != claim.syntax().isNegated();
    }

    private BigInteger duration(Expression deadline) {
        return BigInteger.valueOf(claim.evaluator().duration(deadline, Bindings.EMPTY));
    }

    private AssertionResult result(ConditionChecks.Checked checked) {
        return result(checked.evidence(), checked.answer(), checked.cautions());
    }

    private AssertionResult result(Evidence evidence, Answer<?> answer, Cautions cautions) {
        return new AssertionResult(
                claim.assertion(),
                process.constants(),
                claim.usedConstants(),
                holds(evidence),
                evidence,
                answer.engine().kind(),
                Cautions.saying(claim.warnings()).and(cautions),
                answer.substitution(),
                answer.statesSeen(),
                Optional.empty());
    }
}
