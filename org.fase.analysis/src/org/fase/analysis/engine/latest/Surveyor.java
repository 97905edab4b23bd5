package org.fase.analysis.engine.latest;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.engine.latest.search.UntimedGraph;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.OutgrownException;
import org.fase.analysis.engine.latest.step.OutlookWatch;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.RunRules;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;

/**
 * Makes the {@link Survey}s of one process. Its components need not be finite alone: whenever the system reaches a local state
 * that is not expanded, that component is expanded well beyond it, and the survey starts again.
 */
final class Surveyor {
    private static final Predicate<Label> NOTHING = label -> false;

    final Network network;
    final GrowthWatch growth;

    private final ProcessSource process;
    private final List<ActionCounter> counters;
    private final RunContext context;
    private final OutlookWatch outlook;

    /** @param counters their values are part of each state */
    Surveyor(ProcessSource process, List<ActionCounter> counters, RunContext context) {
        ProcessTerm term = process.term(context)
                .orElseThrow(() -> new UnsupportedQuestionException("a saved graph has no bounds"));
        this.process = process;
        this.counters = counters;
        this.context = context;
        this.network = Network.withoutTimeSteps(term.terms(), term.terms().unfold(term.term()), context);
        this.growth = new GrowthWatch(network);
        this.outlook = new OutlookWatch(network);
    }

    /** The events, complete for the runs that the rules allow. */
    Events events(RunRules rules) {
        if (!network.components().stream().allMatch(Component::isComplete)) {
            return survey(rules, NOTHING, true).events();
        }
        Events events = new Events(network, counters, growth, outlook);
        events.confirmComplete();
        return events;
    }

    /** With all states. */
    Survey whole(Pairing pairing) {
        return whole(counting(pairing));
    }

    /** With all states that the rules allow. */
    Survey whole(RunRules rules) {
        outlook.willListUntimedStates();
        Survey survey = survey(rules, NOTHING, false);
        outlook.noteUntimedStates(survey.graph().rts().stateCount());
        return survey;
    }

    /**
     * With as few states as show its deadlocks, and that it is a response process.
     *
     * @throws NotAResponseProcessException with traces that are shortest, unless finding those is out of reach
     */
    Survey ofResponseProcess() {
        Pairing pairing = Pairing.IN_AND_OUT;
        Supplier<Survey> whole = () -> survey(counting(pairing), pairing::isForeign, false);
        Survey survey = survey(counting(pairing), pairing::isForeign, true);
        if (survey.graph().isCutShort()) {
            survey = context.check(whole).orElse(survey);
        } else if (!survey.endsInOnePlace()) {
            survey = whole.get();
        }
        if (survey.graph().isCutShort()) {
            throw survey.fault(pairing, pairing::isForeign).refusal(process.name());
        }
        return survey;
    }

    private static RunRules counting(Pairing pairing) {
        return RunRules.ALL.ordering(pairing.requests().or(pairing.responses())).counting(pairing::pendingChange);
    }

    private Survey survey(RunRules rules, Predicate<Label> forbidden, boolean isReduced) {
        while (true) {
            context.progress(
                    growth.activity("Compiling " + process.name()),
                    network.component(0).terms().used(),
                    "terms");
            Events events = new Events(network, counters, growth, outlook);
            try {
                UntimedGraph graph =
                        new UntimedGraph(new RunCursor(events, rules), events.initial(), isReduced, forbidden);
                if (!graph.isCutShort()) {
                    events.confirmComplete();
                }
                return new Survey(events, graph);
            } catch (OutgrownException reached) {
                expand(reached, rules);
            }
        }
    }

    private void expand(OutgrownException reached, RunRules rules) {
        BitSet local = new BitSet();
        local.set(reached.local());
        try {
            network.component(reached.component()).expandBeyond(local);
        } catch (InputException error) {
            throw context.check(() -> nearestError(rules))
                    .flatMap(found -> found)
                    .orElse(error);
        }
    }

    /** A breadth-first search meets an error too, and knows a shortest run to it. */
    private Optional<InputException> nearestError(RunRules rules) {
        TransitionGraph graph = process.onDemand(GraphKind.UNTIMED, context);
        try {
            new BreadthFirstSearch(graph, context)
                    .toState(Rts.INITIAL, graph.labelled(rules.allowed()), state -> false);
            return Optional.empty();
        } catch (InputException error) {
            return Optional.of(error);
        }
    }
}
