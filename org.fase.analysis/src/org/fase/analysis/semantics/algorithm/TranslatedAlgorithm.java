package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.function.Consumer;
import org.fase.analysis.runtime.RunContext;
import org.fase.dsl.pafas.Named;

/** One algorithm for given values of the constants, with what is known so far of the values that its runs reach. Threads may share it. */
public final class TranslatedAlgorithm {
    private final Declarations declarations;
    private final LookAhead lookAhead;

    /** Null while the look-ahead has work to do. */
    private Repertoire repertoire;

    TranslatedAlgorithm(Declarations declarations, RunContext context) {
        this.declarations = declarations;
        this.lookAhead = new LookAhead(declarations, context);
    }

    public Declarations declarations() {
        return declarations;
    }

    /**
     * For a shared variable, or one field of a channel, the values in the repertoire, sorted. Once a search has visited all states,
     * they include those that runs reach.
     */
    public List<Long> valuesOf(Named declaration, int field, RunContext context) {
        Repertoire known = repertoire(context);
        return declarations.cells().stream()
                .filter(cell -> cell.declaration() == declaration)
                .flatMap(cell -> known.valuesOf(cell).stream())
                .map(value -> value.get(field))
                .distinct()
                .sorted()
                .toList();
    }

    synchronized Repertoire repertoire(RunContext context) {
        if (repertoire == null) {
            repertoire = lookAhead.repertoire(context);
        }
        return repertoire;
    }

    BeyondRepertoireException lacks(SharedCell cell, List<Long> value) {
        return new BeyondRepertoireException(cell.name(), () -> widen(known -> known.include(cell, value)));
    }

    BeyondRepertoireException lacks(ProcessPoint point) {
        return new BeyondRepertoireException(point.process().name(), () -> widen(known -> known.include(point)));
    }

    private synchronized void widen(Consumer<LookAhead> inclusion) {
        inclusion.accept(lookAhead);
        repertoire = null;
    }
}
