package org.fase.analysis.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** What the states of a graph stand for. Terms are printed on demand, as a large graph could not hold their text. */
@FunctionalInterface
public interface StateTerms {
    /** The state as a term with the user's process names; empty if it is not known. */
    String term(int state);

    /** Empty if it is not known. */
    default Optional<StateKey> key(int state) {
        return Optional.empty();
    }

    /** The state, component by component; empty if that is not known. */
    default List<ComponentState> components(int state) {
        return List.of();
    }

    /** Where the state's active prefixes are written; empty if that is not known. */
    default List<SourceRange> sources(int state) {
        return List.of();
    }

    /** Where the prefixes of one action transition are written; empty if that is not known. */
    default List<SourceRange> sources(int state, Label label, int target) {
        return List.of();
    }

    /** False if there is certainly no cycle of urgent transitions with such labels. */
    default boolean mayLoopUrgently(Predicate<Label> labels) {
        return true;
    }

    /** Of the action transitions of one state, keeps the urgent ones. A saved graph does not know them. */
    default Optional<TransitionFilter> urgentFrom(TransitionGraph rts, int state) {
        return Optional.empty();
    }

    /** A step into the state that shows it as that text, and knows no components. It does not keep the graph in memory. */
    default Step stepTo(int state, Label label, String text) {
        Step.Reached reached = new Step.Reached(text, List.of(), key(state));
        return new Step(label, new Step.Description(List.of(), List.of(), List.of(), () -> reached));
    }

    /** Spells out a run of the graph that these terms belong to. */
    default Witness witness(TransitionGraph rts, Run run) {
        Function<int[], List<Step>> steps = transitions -> Arrays.stream(transitions)
                .mapToObj(transition ->
                        stepTo(rts.target(transition), rts.label(transition), term(rts.target(transition))))
                .toList();
        return new Witness(
                term(Rts.INITIAL),
                steps.apply(run.prefix()),
                steps.apply(run.cycle()),
                run.repetitions(),
                steps.apply(run.suffix()));
    }

    /** The terms of a derived graph whose state s stands for this graph's state {@code originals[s]}. */
    default StateTerms through(int[] originals) {
        StateTerms base = this;
        return new StateTerms() {
            @Override
            public String term(int state) {
                return base.term(originals[state]);
            }

            @Override
            public Optional<StateKey> key(int state) {
                return base.key(originals[state]);
            }

            @Override
            public List<ComponentState> components(int state) {
                return base.components(originals[state]);
            }

            @Override
            public List<SourceRange> sources(int state) {
                return base.sources(originals[state]);
            }

            @Override
            public List<SourceRange> sources(int state, Label label, int target) {
                return base.sources(originals[state], label, originals[target]);
            }
        };
    }
}
