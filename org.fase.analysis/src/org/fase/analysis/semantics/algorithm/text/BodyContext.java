package org.fase.analysis.semantics.algorithm.text;

import java.util.List;
import java.util.Optional;
import org.fase.dsl.pafas.StoredVariable;

/**
 * What is known at a place in the body of a definition that is being written.
 *
 * @param head that of the definition
 * @param values the texts of the slots, in terms of its parameters
 * @param update present inside an {@code atomic}, once that has come to its variable
 * @param depth how many equations have been written out on the way here
 * @param isGuarded whether there is a prefix on the way
 * @param isConditional whether there is a test of a parameter on the way
 */
record BodyContext(
        Head head,
        ExpressionText values,
        Optional<Update> update,
        int depth,
        boolean isGuarded,
        boolean isConditional) {
    /** The name of a definition, with its parameters or with arguments. */
    record Head(String name, List<Snippet> arguments) {
        @Override
        public String toString() {
            return Snippet.call(name, arguments);
        }
    }

    /** The element that an {@code atomic} uses, its value before the step, and its value so far. */
    record Update(StoredVariable variable, List<Snippet> indices, Snippet before, Snippet value) {}

    static BodyContext atStart(Head head, ExpressionText values, Optional<Update> update) {
        return new BodyContext(head, values, update, 0, false, false);
    }

    /** Whether that call here would be an unguarded recursion which the checks of a model refuse. */
    boolean wouldIdle(Head call) {
        return !isGuarded && call.name.equals(head.name) && (call.equals(head) || !isConditional);
    }

    BodyContext with(ExpressionText changed) {
        return new BodyContext(head, changed, update, depth, isGuarded, isConditional);
    }

    BodyContext with(Update changed) {
        return new BodyContext(head, values, Optional.of(changed), depth, isGuarded, isConditional);
    }

    BodyContext deeper() {
        return new BodyContext(head, values, update, depth + 1, isGuarded, isConditional);
    }

    BodyContext afterStep() {
        return new BodyContext(head, values, Optional.empty(), depth, true, isConditional);
    }

    BodyContext afterTest() {
        return new BodyContext(head, values, update, depth, isGuarded, true);
    }
}
