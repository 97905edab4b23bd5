package org.fase.dsl.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/**
 * Evaluates a call of a function, and the calls that it leads to, without using Java's stack for them. A body that
 * needs the result of another call is abandoned, and evaluated again once that result is known. Results are kept, so
 * no call is computed twice.
 */
final class FunctionCalls {
    /** No test can tell whether every recursion ends, so one that needs more different calls is taken not to. */
    private static final int MOST_CALLS = 100_000;

    private record OpenCall(Reference text, Bindings arguments) {}

    /** Abandons a body. */
    private static final class ResultMissing extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ResultMissing() {
            super(null, null, false, false);
        }
    }

    private final Evaluator evaluator;
    private final Trials trials;
    private final Deque<OpenCall> open = new ArrayDeque<>();
    /** Null for an open call. The bindings tell the function too, since each has parameters of its own. */
    private final Map<Bindings, Long> results = new HashMap<>();

    FunctionCalls(Evaluator evaluator, Trials trials) {
        this.trials = trials;
        this.evaluator = evaluator;
    }

    long complete(Reference call, Bindings arguments) {
        begin(call, arguments);
        while (!open.isEmpty()) {
            OpenCall top = open.peek();
            Expression body = ((Constant) top.text().getTarget()).getValue();
            try {
                results.put(
                        top.arguments(),
                        new Evaluation(evaluator, top.arguments(), Store.EMPTY, this, trials).integer(body));
                open.pop();
            } catch (ResultMissing missing) {
                requireFewCalls(call, arguments);
            }
        }
        return results.get(arguments);
    }

    /** For a call within a body. If the result is not yet known, that body is abandoned. */
    long resultOf(Reference call, Bindings arguments) {
        Long result = results.get(arguments);
        if (result != null) {
            return result;
        }
        if (results.containsKey(arguments)) {
            String message = "The function " + Wording.quote(call.getTarget().getName())
                    + " does not end: its value for " + arguments + " depends on itself.";
            throw new EvaluationException(message, Positions.of(call));
        }
        begin(call, arguments);
        throw new ResultMissing();
    }

    private void begin(Reference call, Bindings arguments) {
        open.push(new OpenCall(call, arguments));
        results.put(arguments, null);
    }

    private void requireFewCalls(Reference first, Bindings arguments) {
        if (results.size() > MOST_CALLS) {
            OpenCall last = open.element();
            String message = "The function " + Wording.quote(first.getTarget().getName()) + " does not end within "
                    + MOST_CALLS + " calls, which is the limit. It began with " + arguments + ", and has come to "
                    + Wording.quote(last.text().getTarget().getName()) + " with " + last.arguments() + ".";
            throw new EvaluationException(message, Positions.of(last.text()));
        }
    }
}
