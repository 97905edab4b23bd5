package org.fase.analysis.semantics.term;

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
 * @param bound how many more time steps it may wait: the most that a prefix in it may. The moves with bound 0 give the
 *     actions that a term cannot refuse, which covers the side conditions of Pref_r2, Sum_r, Par_r and Rel_r.
 * @param read whether it is a read, whose target is the term itself, and not an ordinary move
 * @param written the action of its first prefix, before any relabelling
 * @param origin the prefix, or null for a synchronisation
 * @param first the move of the left operand in a synchronisation, or null
 * @param second the move of the right operand in a synchronisation, or null
 */
public record Move(
        Action action, Term target, long bound, boolean read, Action written, Origin origin, Move first, Move second) {
    /** The bound of {@code a<*>}, which is never urgent: a time step does not lower it. No written number equals it. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    public boolean urgent() {
        return bound == 0;
    }

    Move as(Action newAction, Term newTarget) {
        return new Move(newAction, newTarget, bound, read, written, origin, first, second);
    }

    /** As a move of a term around this one that an ordinary move discards, but a read leaves as it is. */
    Move resolving(Term around) {
        return read ? as(action, around) : this;
    }

    Move joinedWith(Move partner, Term newTarget) {
        return new Move(
                action, newTarget, Math.max(bound, partner.bound), read && partner.read, written, null, this, partner);
    }

    /** Where the prefixes that take part are written. */
    public List<SourceRange> sources() {
        if (origin != null) {
            return origin.isWritten() ? List.of(origin.range()) : List.of();
        }
        Set<SourceRange> ranges = new LinkedHashSet<>();
        Set<Move> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Move> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Move move = open.pop();
            if (move.origin != null) {
                ranges.addAll(move.sources());
            } else if (seen.add(move)) {
                open.push(move.second);
                open.push(move.first);
            }
        }
        return List.copyOf(ranges);
    }
}
