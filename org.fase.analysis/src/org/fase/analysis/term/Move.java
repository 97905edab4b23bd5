package org.fase.analysis.term;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.result.SourceRange;

/**
 * An action transition of a term.
 *
 * @param urgent whether every prefix that takes part is urgent. The urgent moves of a term give the actions it cannot
 *     refuse, so the operators need no second set of rules for time steps.
 * @param origin the prefix, or null if the move is that of a compound term
 * @param first the move of an operand that this one derives from, or null
 * @param second the move of the other operand in a synchronisation, or null
 */
public record Move(Action action, Term target, boolean urgent, Origin origin, Move first, Move second) {
    Move as(Action newAction, Term newTarget) {
        return new Move(newAction, newTarget, urgent, origin, first, second);
    }

    /** Where the prefixes that take part are written. */
    public List<SourceRange> sources() {
        Set<SourceRange> ranges = new LinkedHashSet<>();
        Set<Move> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Move> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Move move = open.pop();
            if (move.origin != null) {
                ranges.add(move.origin.range());
            } else if (seen.add(move)) {
                open.push(move.second);
                open.push(move.first);
            }
        }
        return List.copyOf(ranges);
    }
}
