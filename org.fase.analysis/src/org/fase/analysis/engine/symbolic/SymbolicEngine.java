package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.TestAnswer;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.relation.Deepening;
import org.fase.analysis.engine.symbolic.relation.OrderTrial;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TraceAutomaton;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;
import org.fase.analysis.source.alphabet.DeadlockExplanation;
import org.fase.dsl.threads.LargeStack;

/**
 * Answers on decision diagrams, without listing states. Every method throws a {@link DeclinedException} rather than give
 * an answer that it is not sure of.
 */
public final class SymbolicEngine implements Engine {
    private record Asked(ProcessSource process, SymbolicQuestions questions) {}

    private final RunContext context;
    private final Collecting collecting;

    /** The diagrams of the last answer, which a check on its side can use again. */
    private Optional<Asked> last = Optional.empty();

    public SymbolicEngine(RunContext context) {
        this(context, Collecting.WHEN_WORTHWHILE);
    }

    public SymbolicEngine(RunContext context, Collecting collecting) {
        this.context = context;
        this.collecting = collecting;
    }

    @Override
    public EngineKind kind() {
        return EngineKind.SYMBOLIC;
    }

    @Override
    public ResponsePerformance analyze(ProcessSource process, List<BigInteger> requests, List<BigInteger> witnessed) {
        return ask(
                        process,
                        trial(Label.IN::equals, StateSpace::rts),
                        questions -> questions.analyze(process.name(), requests, witnessed))
                .result(process, kind(), context);
    }

    @Override
    public GraphSummary summarize(ProcessSource process, GraphKind kind) {
        SymbolicQuestions.SizeAndDeadlock counted = ask(
                process,
                trial(Label.IN::equals, kind == GraphKind.UNTIMED ? StateSpace::untimed : StateSpace::rts),
                questions -> questions.count(process.name(), kind));
        return new GraphSummary(
                process.name(),
                process.constants(),
                process.usedConstants(),
                counted.size(),
                counted.deadlock().map(trace -> DeadlockExplanation.of(process, trace, context)),
                kind());
    }

    @Override
    public TestAnswer longestDelay(ProcessSource observed) {
        return ask(observed, trial(Label.IN::equals, StateSpace::beforeSuccess), SymbolicQuestions::longestDelay);
    }

    @Override
    public Optional<Witness> deadlock(ProcessSource process) {
        return ask(process, trial(Label.IN::equals, StateSpace::untimed), SymbolicQuestions::deadlock);
    }

    @Override
    public Optional<Witness> occurrence(ProcessSource process, Predicate<Label> actions) {
        return ask(process, trial(Label.IN::equals, StateSpace::untimed), questions -> questions.occurrence(actions));
    }

    /**
     * Whatever keeps it from answering is an {@link UnsupportedQuestionException}. A search that lists states may end before
     * it meets the same error or limit, so it has the last word.
     */
    @Override
    public Optional<Witness> traceOutside(ProcessSource process, ProcessSource specification) {
        try {
            TraceAutomaton allowed =
                    LargeStack.call(() -> Memory.guarded(() -> Determinisation.of(specification, context)));
            return ask(
                    process,
                    Optional.of(allowed),
                    List.of(),
                    trial(Label.IN::equals, StateSpace::untimed),
                    SymbolicQuestions::violation);
        } catch (DeclinedException declined) {
            throw new UnsupportedQuestionException(declined.getMessage());
        } catch (LimitException reached) {
            throw new UnsupportedQuestionException("it reached a limit on this process");
        } catch (InputException error) {
            throw new UnsupportedQuestionException("it met an error in a state of the process");
        }
    }

    @Override
    public LatencyAnswer latency(ProcessSource process, Pairing pairing, Optional<BigInteger> deadline) {
        return ask(
                process, trial(pairing.requests(), StateSpace::rts), questions -> questions.latency(pairing, deadline));
    }

    @Override
    public Evidence.Invariant invariant(ProcessSource process, StateCondition condition) {
        return ask(process, condition, questions -> questions.invariant(process.name(), condition));
    }

    @Override
    public Evidence.Invariant invariantOfDeadlocks(ProcessSource process, StateCondition condition) {
        return ask(process, condition, questions -> questions.invariantOfDeadlocks(process.name(), condition));
    }

    @Override
    public Optional<BusiestRun> mostActions(ProcessSource process, Predicate<Label> actions, StateCondition condition) {
        return ask(process, condition, questions -> questions.mostActions(process.name(), actions, condition));
    }

    @Override
    public StayAnswer longestStay(ProcessSource process, StateCondition condition) {
        return ask(process, condition, questions -> questions.longestStay(process.name(), condition));
    }

    @Override
    public Usage usage(ProcessSource process) {
        return last.filter(asked -> asked.process().equals(process))
                .map(Asked::questions)
                .filter(SymbolicQuestions::knowsUntimedStates)
                .map(questions -> LargeStack.call(questions::usage))
                .orElseGet(() -> ask(process, trial(Label.IN::equals, StateSpace::untimed), SymbolicQuestions::usage));
    }

    @Override
    public Optional<BigInteger> statesSeen() {
        return last.flatMap(asked -> asked.questions().statesSeen());
    }

    private static OrderTrial trial(Predicate<Label> requests, Function<SymbolicNetwork, Relation> graph) {
        return new OrderTrial(requests, network -> graph.apply(network).reachable());
    }

    private <R> R ask(ProcessSource process, OrderTrial orders, Function<SymbolicQuestions, R> question) {
        return ask(process, Optional.empty(), List.of(), orders, question);
    }

    private <R> R ask(ProcessSource process, StateCondition condition, Function<SymbolicQuestions, R> question) {
        return ask(
                process,
                Optional.empty(),
                condition.counters(),
                trial(Label.IN::equals, StateSpace::untimed),
                question);
    }

    private <R> R ask(
            ProcessSource process,
            Optional<TraceAutomaton> observer,
            List<ActionCounter> counters,
            OrderTrial orders,
            Function<SymbolicQuestions, R> question) {
        last = Optional.empty();
        Function<SymbolicNetwork, R> remembering = compiled -> {
            SymbolicQuestions questions = new SymbolicQuestions(compiled);
            R answer = question.apply(questions);
            last = Optional.of(new Asked(process, questions));
            return answer;
        };
        return LargeStack.call(() -> {
            ProcessTerm term =
                    process.term(context).orElseThrow(() -> new DeclinedException("a saved graph has no components"));
            Network network = new Network(term.terms(), term.terms().unfold(term.term()), false, context);
            if (network.size() == 1 && context.meter().supervisor() != WorkMeter.Supervisor.NONE) {
                throw new DeclinedException("the diagram of a single component is a list of its states");
            }
            Deepening deepening = new Deepening(network, term.terms(), counters, collecting, context);
            return new SymbolicFailures(process.name(), deepening)
                    .explaining(() -> deepening.answer(process.name(), observer, orders, remembering));
        });
    }
}
