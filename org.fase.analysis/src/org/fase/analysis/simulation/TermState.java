package org.fase.analysis.simulation;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.term.Action;
import org.fase.analysis.term.Move;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.TermPrinter;
import org.fase.analysis.term.Terms;

/** A state and its transitions, derived from its term alone. */
public final class TermState implements SimulationState {
    /** @param move null for the time step */
    private record Transition(Label label, Term target, Move move) {}

    private final Terms terms;
    private final Term term;
    private final List<String> urgentActions;
    private final List<Transition> transitions = new ArrayList<>();

    public TermState(Terms terms, Term term) {
        this.terms = terms;
        this.term = term;
        List<Move> moves = terms.moves(term);
        this.urgentActions = moves.stream()
                .filter(Move::urgent)
                .map(move -> move.action().toString())
                .distinct()
                .sorted()
                .toList();
        moves.forEach(move -> transitions.add(new Transition(move.action().label(), move.target(), move)));
        if (!urgentActions.contains(Action.TAU.toString())) {
            transitions.add(new Transition(Label.timeStep(urgentActions), terms.marked(term), null));
        }
    }

    @Override
    public String text() {
        return TermPrinter.print(term);
    }

    @Override
    public List<String> urgentActions() {
        return urgentActions;
    }

    @Override
    public Step step(int index) {
        Transition transition = transitions.get(index);
        List<SourceRange> sources =
                transition.move() == null ? List.of() : transition.move().sources();
        return new Step(transition.label(), TermPrinter.print(transition.target()), sources);
    }

    @Override
    public SimulationState after(int index) {
        return new TermState(terms, target(index));
    }

    @Override
    public int size() {
        return transitions.size();
    }

    @Override
    public Label label(int index) {
        return transitions.get(index).label();
    }

    @Override
    public Term target(int index) {
        return transitions.get(index).target();
    }
}
