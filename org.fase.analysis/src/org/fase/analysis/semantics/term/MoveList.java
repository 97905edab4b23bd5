package org.fase.analysis.semantics.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.result.SourceRange;

/** Collects the moves of a term in order. Equal ones count once, with the lower bound. */
final class MoveList {
    private record MoveKey(Action action, Term target, boolean read, List<SourceRange> keptOrigins) {}

    private final Terms terms;
    private final Map<MoveKey, Move> moves = new LinkedHashMap<>();

    MoveList(Terms terms) {
        this.terms = terms;
    }

    void add(Move move) {
        terms.countAgainstLimit(1);
        moves.merge(
                new MoveKey(
                        move.action(), move.target(), move.read(), terms.keepsOrigins() ? move.sources() : List.of()),
                move,
                (old, added) -> old.bound() <= added.bound() ? old : added);
    }

    List<Move> toList() {
        return List.copyOf(moves.values());
    }
}
