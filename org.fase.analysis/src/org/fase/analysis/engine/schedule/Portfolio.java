package org.fase.analysis.engine.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.engine.explicit.ListedGraphs;
import org.fase.analysis.engine.latest.LatestEngine;
import org.fase.analysis.engine.symbolic.SymbolicEngine;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ListingCost;

/** The engines that there are. It puts a question to the one that the user forced, or else lets them all compete. */
public record Portfolio(EngineChoice choice, RunContext context, ListedGraphs graphs) {
    /** So much work of the explicit engine takes no longer than loading another engine. */
    private static final long TINY_LISTING = 250_000;

    /** So much takes about half a second. It is worth that to get the explicit engine's runs, which are the shortest. */
    private static final long QUICK_LISTING = 6_000_000;

    /** Listing usually takes at least so many times the least that a count of states shows. */
    private static final int WORK_PER_LEAST = 4;

    public Portfolio(EngineChoice choice, RunContext context) {
        this(choice, context, ListedGraphs.NONE);
    }

    /** For the parts of one question, on one thread: what the explicit engine lists for one part serves the later ones. */
    public Portfolio keepingGraphs() {
        return new Portfolio(choice, context, new ListedGraphs());
    }

    /** The question must have no effect but its answer, as more than one engine may be tried. */
    public <T> Answer<T> ask(Function<Engine, T> question) {
        return ask(question, answer -> true);
    }

    /** @param isComplete an answer that is not is given only if no other engine has a better one */
    public <T> Answer<T> ask(Function<Engine, T> question, Predicate<T> isComplete) {
        Optional<EngineKind> forced = choice.forced();
        if (forced.isEmpty()) {
            return schedule(Stream.of(EngineKind.values()), question, isComplete, Optional.empty());
        }
        EngineKind kind = forced.get();
        try {
            return contender(kind, question, Optional.empty()).work().apply(ownContext());
        } catch (UnsupportedQuestionException unsupported) {
            return schedule(
                    Stream.of(EngineKind.values()).filter(other -> other != kind),
                    question,
                    isComplete,
                    Optional.of(new Substitution(kind, unsupported.getMessage())));
        } catch (DeclinedException declined) {
            throw new InputException("the " + kind + " engine declines this model: " + declined.getMessage()
                    + ". Choose another engine, or leave the choice to FASE");
        }
    }

    /**
     * For a question that is no method of {@link Engine}, because it needs a list of states.
     *
     * @param reason why no other engine can take it, as a clause
     */
    public <T> Answer<T> askExplicit(String reason, Function<ExplicitEngine, T> question) {
        RunContext own = ownContext();
        return Answer.of(question, new ExplicitEngine(own, graphs), own, explicitInstead(reason));
    }

    /**
     * A check on the side of a question that has been answered. It goes to the same engine, which may have done part of the
     * work, and to the others if that declines. Empty if it is out of reach; see {@link RunContext#check}.
     */
    public <R> Optional<R> followUp(Answer<?> answer, Function<Engine, R> question) {
        try {
            return answer.context().check(() -> question.apply(answer.engine()));
        } catch (DeclinedException declined) {
            return askWithin(
                    answer.context().meter().leftForChecks(),
                    Stream.of(EngineKind.values())
                            .filter(kind -> kind != answer.engine().kind())
                            .toList(),
                    question);
        }
    }

    /** Empty if no engine answers with its share of that work, or if the question meets a limit or an error. */
    public <R> Optional<R> askWithin(long budget, Function<Engine, R> question) {
        return askWithin(budget, List.of(EngineKind.values()), question);
    }

    private <R> Optional<R> askWithin(long budget, List<EngineKind> kinds, Function<Engine, R> question) {
        List<Contender<Answer<R>>> contenders = kinds.stream()
                .map(kind -> contender(kind, question, Optional.empty()).within(budget / kinds.size()))
                .toList();
        try {
            return Optional.of(new Scheduler<>(
                            contenders,
                            answer -> true,
                            context,
                            Runtime.getRuntime().maxMemory())
                    .run()
                    .value());
        } catch (FaseException | DeclinedException outOfReach) {
            return Optional.empty();
        }
    }

    /** What a result of {@link #askExplicit} has to say about its engine. */
    public Optional<Substitution> explicitInstead(String reason) {
        return choice.forced().filter(kind -> kind != EngineKind.EXPLICIT).map(kind -> new Substitution(kind, reason));
    }

    private <T> Contender<Answer<T>> contender(
            EngineKind kind, Function<Engine, T> question, Optional<Substitution> substitution) {
        return switch (kind) {
            case EXPLICIT ->
                new Contender<>(
                        own -> Answer.of(question, new ExplicitEngine(own, graphs), own, substitution),
                        Portfolio::explicitHeadStart,
                        ListingCost::least);
            case SYMBOLIC ->
                new Contender<>(
                        own -> Answer.of(question, new SymbolicEngine(own), own, substitution),
                        least -> 0,
                        Contender.LeastWork.UNKNOWN);
            case LATEST ->
                new Contender<>(
                        own -> Answer.of(question, new LatestEngine(own), own, substitution),
                        least -> 0,
                        Contender.LeastWork.UNKNOWN);
        };
    }

    /** The longer head start is given only once a count of the states has shown that it may be enough. */
    private static long explicitHeadStart(long leastWork) {
        return leastWork > 0 && leastWork < QUICK_LISTING / WORK_PER_LEAST ? QUICK_LISTING : TINY_LISTING;
    }

    private <T> Answer<T> schedule(
            Stream<EngineKind> kinds,
            Function<Engine, T> question,
            Predicate<T> isComplete,
            Optional<Substitution> substitution) {
        List<Contender<Answer<T>>> contenders =
                kinds.map(kind -> contender(kind, question, substitution)).toList();
        return new Scheduler<>(
                        contenders,
                        answer -> isComplete.test(answer.value()),
                        context,
                        Runtime.getRuntime().maxMemory())
                .run();
    }

    /** Threads may share a model, but not a count of work. */
    private RunContext ownContext() {
        return new RunContext(context.limits(), context.monitor());
    }
}
