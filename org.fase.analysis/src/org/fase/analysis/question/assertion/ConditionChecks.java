package org.fase.analysis.question.assertion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.question.caution.CountedActions;
import org.fase.analysis.question.caution.UsageChecks;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.WrittenClaim;
import org.fase.analysis.source.alphabet.DeadlockExplanation;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.source.Positions;

/** The assertions that have a condition or count actions, with the warnings that keep their verdicts from being empty. */
record ConditionChecks(WrittenClaim claim, ProcessSource process, UsageChecks checks, Portfolio engines) {
    /** What a result is made of. */
    record Checked(Evidence evidence, Answer<?> answer, Cautions cautions) {}

    Checked always(Always property) {
        StateCondition condition = condition(property.getCondition());
        Answer<Evidence.Invariant> answer = engines.ask(engine -> engine.invariant(process, condition));
        return checked(answer.value(), answer, Cautions.NONE, CountedActions.of(condition, true));
    }

    Checked deadlockFreeUnless(Expression syntax) {
        StateCondition condition = condition(syntax);
        Answer<Evidence.Invariant> answer = engines.ask(engine -> engine.invariantOfDeadlocks(process, condition));
        Optional<Deadlock> deadlock =
                answer.value().violation().map(run -> DeadlockExplanation.of(process, run, engines.context()));
        Evidence evidence = new Evidence.DeadlockSearch(deadlock, answer.value().values());
        // A deadlock says itself who waits for what.
        return deadlock.isPresent()
                ? new Checked(evidence, answer, Cautions.NONE)
                : checked(evidence, answer, Cautions.NONE, CountedActions.of(condition, true));
    }

    Checked leaves(Leaves property) {
        Optional<BigInteger> deadline = Optional.ofNullable(property.getDeadline())
                .map(bound -> BigInteger.valueOf(claim.evaluator().duration(bound, Bindings.EMPTY)));
        StateCondition condition = inAllStates(property.getCondition());
        Answer<StayAnswer> answer = engines.ask(engine -> engine.longestStay(process, condition));
        Optional<SlowestRun> longest = answer.value().longest();
        return checked(
                new Evidence.LongestStay(
                        longest.map(SlowestRun::timeSteps).orElse(Count.ZERO),
                        longest.map(SlowestRun::witness),
                        deadline),
                answer,
                longest.isEmpty()
                        ? neverTrue(property.getCondition())
                        : answer.value().frozen().cautions(Optional.empty()),
                CountedActions.of(condition, false));
    }

    Checked performs(Performs property) {
        BigInteger allowed = BigInteger.valueOf(claim.evaluator().integer(property.getBound(), Bindings.EMPTY));
        ActionSet actions = claim.actions(property.getActions(), engines.context());
        boolean hasCondition = property.getCondition() != null;
        StateCondition condition = hasCondition ? inAllStates(property.getCondition()) : StateCondition.TRUE;
        Answer<Optional<BusiestRun>> answer =
                engines.ask(engine -> engine.mostActions(process, actions::contains, condition));
        Optional<BusiestRun> busiest = answer.value();
        List<CountedActions> counted = new ArrayList<>(CountedActions.of(condition, false));
        counted.add(new CountedActions(
                actions,
                "the assertion counts nothing",
                allowed.signum() == 0,
                claim.positionOf(property.getActions())));
        return checked(
                new Evidence.MostActions(
                        busiest.map(BusiestRun::actions).orElse(Count.ZERO),
                        busiest.map(run -> hasCondition ? run.witness() : withoutStay(run.witness())),
                        allowed),
                answer,
                busiest.isEmpty() ? neverTrue(property.getCondition()) : Cautions.NONE,
                counted);
    }

    private StateCondition condition(Expression syntax) {
        return claim.condition(syntax, engines.context());
    }

    /** For a question that cannot end early. */
    private StateCondition inAllStates(Expression syntax) {
        return EndlessCounters.watching(condition(syntax), process, engines.context());
    }

    private Cautions neverTrue(Expression condition) {
        return Cautions.of(List.of(Caution.at(
                claim.positionOf(condition),
                Positions.oneLineText(condition) + " is never true, so there is no stay to measure")));
    }

    private static Witness withoutStay(Witness run) {
        return new Witness(
                run.initialTerm(), run.prefix(), run.cycle(), run.repetitions(), run.suffix(), run.initialComponents());
    }

    /**
     * A counterexample may be found among the first few states, and the verdict that it fails needs no second look. But a stuck
     * component, or a counter that never goes down, can be why a stay has no end.
     */
    private Checked checked(Evidence evidence, Answer<?> answer, Cautions cautions, List<CountedActions> counted) {
        boolean isEndless =
                evidence instanceof Evidence.LongestStay stay && stay.length().isInfinite();
        boolean matters = evidence.confirms() || claim.syntax().isNegated() || isEndless;
        return new Checked(evidence, answer, matters ? cautions.and(checks.onCounts(answer, counted)) : cautions);
    }
}
