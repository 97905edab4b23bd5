package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.SlowestRun;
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
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;
import org.fase.analysis.source.alphabet.DeadlockExplanation;
import org.fase.dsl.threads.LargeStack;

/**
 * Answers on decision diagrams, without listing states. Every method throws a {@link DeclinedException} rather than give
 * an answer that it is not sure of.
 */
public final class SymbolicEngine implements Engine {
    private final RunContext context;
    private final Collecting collecting;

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
                        network -> SymbolicQuestions.analyze(network, process.name(), requests, witnessed))
                .result(process, kind(), context);
    }

    @Override
    public GraphSummary summarize(ProcessSource process, GraphKind kind) {
        SymbolicQuestions.SizeAndDeadlock counted = ask(
                process,
                trial(Label.IN::equals, kind == GraphKind.UNTIMED ? StateSpace::untimed : StateSpace::rts),
                network -> SymbolicQuestions.count(network, process.name(), kind));
        return new GraphSummary(
                process.name(),
                process.constants(),
                process.usedConstants(),
                counted.size(),
                counted.deadlock().map(trace -> DeadlockExplanation.of(process, trace, context)),
                kind());
    }

    @Override
    public SlowestRun longestDelay(ProcessSource observed) {
        return ask(observed, trial(Label.IN::equals, StateSpace::beforeSuccess), SymbolicQuestions::longestDelay);
    }

    @Override
    public Optional<Witness> deadlock(ProcessSource process) {
        return ask(process, trial(Label.IN::equals, StateSpace::untimed), SymbolicQuestions::deadlock);
    }

    @Override
    public Optional<Witness> occurrence(ProcessSource process, Predicate<Label> actions) {
        return ask(
                process,
                trial(Label.IN::equals, StateSpace::untimed),
                network -> SymbolicQuestions.occurrence(network, actions));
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
                    trial(Label.IN::equals, StateSpace::untimed),
                    SymbolicQuestions::violation);
        } catch (DeclinedException declined) {
            throw new UnsupportedQuestionException(declined.getMessage());
        } catch (LimitException reached) {
            throw new UnsupportedQuestionException("it reached a limit on this process");
        } catch (FaseException error) {
            throw new UnsupportedQuestionException("it met an error in a state of the process");
        }
    }

    @Override
    public Evidence latency(ProcessSource process, Pairing pairing, Optional<BigInteger> deadline) {
        return ask(
                process,
                trial(pairing.requests(), StateSpace::rts),
                network -> SymbolicQuestions.latency(network, pairing, deadline));
    }

    private static OrderTrial trial(Predicate<Label> requests, Function<SymbolicNetwork, Relation> graph) {
        return new OrderTrial(requests, network -> graph.apply(network).reachable());
    }

    private <R> R ask(ProcessSource process, OrderTrial orders, Function<SymbolicNetwork, R> question) {
        return ask(process, Optional.empty(), orders, question);
    }

    private <R> R ask(
            ProcessSource process,
            Optional<TraceAutomaton> observer,
            OrderTrial orders,
            Function<SymbolicNetwork, R> question) {
        return LargeStack.call(() -> {
            ProcessTerm term =
                    process.term(context).orElseThrow(() -> new DeclinedException("a saved graph has no components"));
            Network network = new Network(term.terms(), term.terms().unfold(term.term()), false, context);
            if (network.size() == 1 && context.meter().supervisor() != WorkMeter.Supervisor.NONE) {
                throw new DeclinedException("the diagram of a single component is a list of its states");
            }
            try {
                return Memory.guarded(() -> new Deepening(network, term.terms(), collecting, context)
                        .answer(process.name(), observer, orders, question));
            } catch (LimitException reached) {
                throw network.explain(process.name(), reached);
            }
        });
    }
}
