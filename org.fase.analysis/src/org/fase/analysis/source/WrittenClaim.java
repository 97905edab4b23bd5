package org.fase.analysis.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.source.condition.ConditionReads;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.FasterThan;
import org.fase.dsl.pafas.Implements;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Never;
import org.fase.dsl.pafas.Passes;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Conditions;
import org.fase.dsl.syntax.PropertyVisitor;

/** The syntax of one assertion, with the means to analyse the processes and sets in it. */
public final class WrittenClaim {
    private final WrittenProcesses processes;
    private final Claim syntax;
    private final Optional<SourceRange> range;
    private final List<String> warnings;

    WrittenClaim(WrittenProcesses processes, Claim syntax, Optional<SourceRange> range, List<String> warnings) {
        this.processes = processes;
        this.syntax = syntax;
        this.range = range;
        this.warnings = warnings;
    }

    public Assertion assertion() {
        return new Description().visit(syntax.getProperty());
    }

    public Claim syntax() {
        return syntax;
    }

    /** About an assertion that was given as text. Those of a file's assertions are among the file's warnings. */
    public List<String> warnings() {
        return warnings;
    }

    public Map<String, Long> usedConstants() {
        return UsedConstants.of(List.of(syntax), processes.constants());
    }

    public Evaluator evaluator() {
        return processes.evaluator();
    }

    public ProcessSource process(Term expression) {
        return processes.of(Positions.oneLineText(expression), expression, List.of());
    }

    /** The assertion's process in parallel with an observer. */
    public ProcessSource observedBy(Term observer) {
        return processes.observed(
                Positions.oneLineText(syntax.getProcess()),
                Positions.oneLineText(observer),
                List.of(syntax.getProcess(), observer),
                List.of());
    }

    /** The system that the assertion's runs belong to. Equal prefixes in two places are not merged in it. */
    public ProcessSource systemByPlace() {
        return processes.byPlace(Positions.oneLineText(syntax.getProcess()), system());
    }

    /** The prefixes and reads of that system, in the order of the text. */
    public List<Coverage.Place> places() {
        return processes.places(system());
    }

    private List<Term> system() {
        return syntax.getProperty() instanceof Passes test
                ? List.of(syntax.getProcess(), test.getObserver())
                : List.of(syntax.getProcess());
    }

    public org.fase.analysis.semantics.term.ActionSet actions(ActionSet set, RunContext context) {
        return processes.lowering(context).set(set);
    }

    /** Tells the labels whose action is in the set. */
    public Predicate<Label> matcher(ActionSet set, RunContext context) {
        return actions(set, context)::contains;
    }

    /** One of the assertion's conditions, for the engines. */
    public StateCondition condition(Expression condition, RunContext context) {
        return ConditionReads.compile(condition, evaluator(), processes.lowering(context));
    }

    /** Where the file has a part of this assertion; empty if that was given as text. */
    public Optional<SourceRange> positionOf(EObject part) {
        return range.map(whole -> SyntaxOrigin.rangeOf(Positions.of(part)));
    }

    private final class Description implements PropertyVisitor<Assertion> {
        @Override
        public Assertion deadlockFree(DeadlockFree property) {
            return of(Assertion.Kind.DEADLOCK_FREE, Optional.empty());
        }

        @Override
        public Assertion never(Never property) {
            return of(Assertion.Kind.NEVER, Optional.empty());
        }

        @Override
        public Assertion implementsSpecification(Implements property) {
            return of(Assertion.Kind.IMPLEMENTS, Optional.of(property.getSpecification()));
        }

        @Override
        public Assertion answers(Answers property) {
            return of(Assertion.Kind.ANSWERS, Optional.empty());
        }

        @Override
        public Assertion fasterThan(FasterThan property) {
            return of(Assertion.Kind.FASTER_THAN, Optional.of(property.getOther()));
        }

        @Override
        public Assertion passes(Passes property) {
            return of(Assertion.Kind.PASSES, Optional.of(property.getObserver()));
        }

        @Override
        public Assertion takesAtMost(TakesAtMost property) {
            return of(Assertion.Kind.TAKES_AT_MOST, Optional.empty());
        }

        @Override
        public Assertion always(Always property) {
            return of(Assertion.Kind.ALWAYS, Optional.empty());
        }

        @Override
        public Assertion leaves(Leaves property) {
            return of(Assertion.Kind.LEAVES, Optional.empty());
        }

        @Override
        public Assertion performs(Performs property) {
            return of(Assertion.Kind.PERFORMS, Optional.empty());
        }

        private Assertion of(Assertion.Kind kind, Optional<Term> partner) {
            return new Assertion(
                    textWithoutName(),
                    range,
                    kind,
                    syntax.isNegated(),
                    Positions.oneLineText(syntax.getProcess()),
                    partner.map(Positions::oneLineText),
                    Optional.ofNullable(syntax.getTitle()).filter(name -> !name.isBlank()),
                    Conditions.of(syntax.getProperty()).map(Positions::oneLineText));
        }

        private String textWithoutName() {
            return syntax.getTitle() == null
                    ? Positions.oneLineText(syntax)
                    : (syntax.isNegated() ? "not " : "") + Positions.oneLineText(syntax.getProcess()) + " "
                            + Positions.oneLineText(syntax.getProperty());
        }
    }
}
