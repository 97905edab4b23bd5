package org.fase.dsl.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.ActionPatterns;

/** Makes sure that no action is both a request and a response of an {@code answers} assertion. */
public final class RequestsAndResponses {
    /** The actions of one name whose indices lie between the two arrays, both included. */
    private record IndexBox(long[] low, long[] high) {}

    private RequestsAndResponses() {}

    /** @throws EvaluationException with an action that is both */
    public static void requireDisjoint(Answers property, Evaluator evaluator) {
        Map<String, List<IndexBox>> requests = new HashMap<>();
        for (ActionPattern request : ActionPatterns.of(property.getRequests())) {
            requests.computeIfAbsent(request.getName(), name -> new ArrayList<>())
                    .add(box(request, evaluator));
        }
        for (ActionPattern response : ActionPatterns.of(property.getResponses())) {
            IndexBox box = box(response, evaluator);
            for (IndexBox request : requests.getOrDefault(response.getName(), List.of())) {
                Optional<String> common = commonIndices(request, box);
                if (common.isPresent()) {
                    String message = "The requests and the responses overlap: "
                            + Wording.quote(response.getName() + common.get()) + " is both.";
                    throw new EvaluationException(message, Positions.of(property.getResponses()));
                }
            }
        }
    }

    private static IndexBox box(ActionPattern pattern, Evaluator evaluator) {
        int size = pattern.getIndices().size();
        long[] low = new long[size];
        long[] high = new long[size];
        for (int i = 0; i < size; i++) {
            IndexPattern index = pattern.getIndices().get(i);
            Expression last = index.getHigh() == null ? index.getLow() : index.getHigh();
            low[i] = index.isAny() ? Long.MIN_VALUE : evaluator.integer(index.getLow(), Bindings.EMPTY);
            high[i] = index.isAny() ? Long.MAX_VALUE : evaluator.integer(last, Bindings.EMPTY);
        }
        return new IndexBox(low, high);
    }

    /** Indices that lie in both, as they are written after the action's name. */
    private static Optional<String> commonIndices(IndexBox one, IndexBox other) {
        if (one.low().length != other.low().length) {
            return Optional.empty();
        }
        List<String> indices = new ArrayList<>();
        for (int i = 0; i < one.low().length; i++) {
            long low = Math.max(one.low()[i], other.low()[i]);
            long high = Math.min(one.high()[i], other.high()[i]);
            if (low > high) {
                return Optional.empty();
            }
            indices.add(low == Long.MIN_VALUE && high == Long.MAX_VALUE ? "*" : Long.toString(low));
        }
        return Optional.of(indices.isEmpty() ? "" : "(" + String.join(", ", indices) + ")");
    }
}
