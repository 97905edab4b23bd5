package org.fase.analysis.engine.symbolic;

import java.util.Optional;
import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;

/** A layer vector as a decision diagram, with an entry for each state that the last request can lead to. */
record DiagramVector(SymbolicNetwork network, SymbolicFunction entries, long earlier)
        implements LayerVector<DiagramVector> {
    /** Vectors are small beside what it takes to compute them, so none is ever collected. */
    DiagramVector {
        network.forest().pin(entries);
    }

    @Override
    public Fingerprint fingerprint() {
        return network.fingerprints().of(entries);
    }

    @Override
    public Optional<DiagramVector> growthTo(DiagramVector later) {
        if (!entries.domain().equals(later.entries.domain()) || (earlier == INFINITE) != (later.earlier == INFINITE)) {
            return Optional.empty();
        }
        SymbolicFunction growth = later.entries.plus(-1, entries);
        return growth.least() < 0
                ? Optional.empty()
                : Optional.of(new DiagramVector(network, growth, later.earlier - earlier));
    }

    @Override
    public DiagramVector plus(long times, DiagramVector growth) {
        return new DiagramVector(network, entries.plus(times, growth.entries), earlier + times * growth.earlier);
    }

    @Override
    public boolean hasEntriesOf(DiagramVector other) {
        return entries.equals(other.entries) && earlier == other.earlier;
    }

    @Override
    public long greatestFiniteEntry() {
        return Math.max(entries.greatest(), earlier == INFINITE ? 0 : earlier);
    }
}
