package org.fase.analysis.engine.symbolic.relation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.term.Terms;

/**
 * Answers a question about a network whose components need not be finite alone. Whenever the system reaches a local
 * state that is not expanded, that component is expanded well beyond it, and the question is asked again.
 */
public final class Deepening {
    private final Network network;
    private final Terms terms;
    private final RunContext context;
    private final Collecting collecting;
    private final GrowthWatch growth;

    private final CounterLevels counters;

    /** @param counters their levels come after those of the components, so there can be no observer besides */
    public Deepening(
            Network network, Terms terms, List<ActionCounter> counters, Collecting collecting, RunContext context) {
        this.counters = new CounterLevels(counters);
        this.network = network;
        this.terms = terms;
        this.context = context;
        this.collecting = collecting;
        this.growth = new GrowthWatch(network);
    }

    /** What the questions so far have shown of components that keep growing. */
    public GrowthWatch growth() {
        return growth;
    }

    /** @param observer runs along with the network, if there is one */
    public <R> R answer(
            String name, Optional<TraceAutomaton> observer, OrderTrial orders, Function<SymbolicNetwork, R> question) {
        while (true) {
            network.context().progress(growth.activity("Compiling " + name), terms.used(), "terms");
            Composition alone = counters.beside(Composition.of(network, context), context);
            Composition composition = observer.map(automaton -> alone.observedBy(automaton, context))
                    .orElse(alone);
            try {
                return question.apply(orders.compile(composition, collecting, context));
            } catch (UnexpandedException reached) {
                network.components().forEach(component -> note(component, reached));
                counters.expandBeyond(reached, network, growth);
                for (int index = 0; index < network.size(); index++) {
                    network.component(index).expandBeyond(reached.localsOf(index));
                }
                context.meter().supervisor().expect(network.isMostlyOneComponent() ? Outlook.POOR : Outlook.FAIR);
            }
        }
    }

    private void note(Component component, UnexpandedException reached) {
        int index = component.leaf().component();
        if (!component.isComplete()) {
            reached.localsOf(index).stream().forEach(local -> growth.visit(index, local));
        }
    }
}
