package org.fase.analysis.source.alphabet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;

/** Which visible actions a process has, found quickly enough to be asked of any process. */
public final class VisibleActions {
    /** A process with more states is judged by its {@link Alphabet}. */
    private static final int MOST_STATES = 10_000;

    private static final int MOST_NAMED = 8;

    private VisibleActions() {}

    /** Sorted. For a large process it may hold actions that synchronisation never allows. */
    public static SortedSet<ActionName> of(ProcessSource process, RunContext context) {
        TransitionGraph graph = process.onDemand(GraphKind.UNTIMED, context);
        Optional<ProcessTerm> term = process.term(context);
        long most = term.isPresent() ? MOST_STATES : Long.MAX_VALUE;
        SortedSet<ActionName> actions = new TreeSet<>();
        int state = 0;
        try {
            for (; state < graph.stateCount() && state < most; state++) {
                context.tick(state);
                IntStream.range(graph.firstTransition(state), graph.endOfTransitions(state))
                        .mapToObj(graph::label)
                        .filter(label -> label.kind() == Label.Kind.VISIBLE)
                        .forEach(label -> actions.add(label.actionName()));
            }
        } catch (BeyondRepertoireException askAgain) {
            throw askAgain;
        } catch (FaseException onlyAlone) {
            // Beside an observer the process may never get this far, so that is no reason to fail.
            context.checkCancelled();
        }
        if (state < graph.stateCount()) {
            actions.addAll(new Alphabet(term.orElseThrow(), context).visibleActions());
        }
        return actions;
    }

    /** Warnings about the actions that an observer lacks. None for one that seems infinite, as it may have them later. */
    public static List<String> missingFromObserver(ProcessSource process, ProcessSource observer, RunContext context) {
        Alphabet mentioned = new Alphabet(observer.term(context).orElseThrow(), context);
        if (!mentioned.isComplete()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>(blockedByObserver(process, observer, mentioned, context));
        if (!mentioned.visibleActions().contains(Label.OMEGA.actionName())) {
            warnings.add(
                    observer.name() + " never performs omega, which is how an observer reports success. End it with"
                            + " _omega, as in _ask._reply._omega");
        }
        return warnings;
    }

    /** In {@code P || O} the observer blocks every action that it does not offer, which can hide the slow runs of P. */
    private static List<String> blockedByObserver(
            ProcessSource process, ProcessSource observer, Alphabet mentioned, RunContext context) {
        Predicate<ActionName> isBlocked =
                action -> !mentioned.visibleActions().contains(action) && !action.equals(Label.OMEGA.actionName());
        if (new Alphabet(process.term(context).orElseThrow(), context)
                .visibleActions().stream().noneMatch(isBlocked)) {
            return List.of();
        }
        List<String> blocked = of(process, context).stream()
                .filter(isBlocked)
                .map(ActionName::toString)
                .toList();
        if (blocked.isEmpty()) {
            return List.of();
        }
        String named = String.join(", ", blocked.subList(0, Math.min(MOST_NAMED, blocked.size())));
        String more = blocked.size() > MOST_NAMED ? " and " + (blocked.size() - MOST_NAMED) + " more" : "";
        String them = blocked.size() == 1 ? "it" : "them";
        return List.of(process.name() + " can perform " + named + more + ", which " + observer.name()
                + " never mentions. The observer blocks "
                + them + ", so the test leaves out every run with " + them + ". If that is not meant, hide " + them
                + ": (" + process.name()
                + ") / {" + named + (more.isEmpty() ? "" : ", ...") + "}");
    }
}
