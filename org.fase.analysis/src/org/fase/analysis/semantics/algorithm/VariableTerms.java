package org.fase.analysis.semantics.algorithm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** The terms of one shared variable, {@code X(v) = _{read(v)} |> sum(w) _write(w).X(w)}. All its prefixes are urgent, so it adds no delay. */
final class VariableTerms {
    private final AlgorithmTerms algorithm;
    private final Terms terms;
    private final SharedCell cell;
    private final SourceRange range;
    private final Set<List<Long>> known;

    /** By the value that they need. A write needs none. */
    private final Map<Optional<List<Long>>, List<Access>> accesses;

    private final NumberedStates<List<Long>> states;
    private Optional<Term> sharedWrites = Optional.empty();

    VariableTerms(AlgorithmTerms algorithm, SharedCell cell) {
        this.algorithm = algorithm;
        this.terms = algorithm.terms();
        this.cell = cell;
        this.range = new SyntaxOrigin(cell.declaration()).range();
        this.known = Set.copyOf(algorithm.repertoire().valuesOf(cell));
        this.accesses = algorithm.repertoire().accessesOf(cell).stream().collect(Collectors.groupingBy(Access::found));
        this.states = new NumberedStates<>(cell.name(), range, Set.of(Access.FAMILY), this::term);
    }

    Term initial() {
        return states.call(cell.initial(), terms);
    }

    private Term term(List<Long> value) {
        Origin reading = new PartOrigin(range, partFor(value), "= " + cell.spell(value));
        if (!known.contains(value)) {
            return terms.illDefined(algorithm.translation().lacks(cell, value), reading);
        }
        List<Access> possible = accesses.getOrDefault(Optional.of(value), List.of());
        Set<Action> reads = possible.stream()
                .filter(access -> access.left().isEmpty())
                .map(Access::action)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Stream<Term> updates =
                possible.stream().filter(access -> access.left().isPresent()).map(access -> change(access, value));
        // The first operator of a state tells its value. If that is a read, all states can share one sum of writes.
        Stream<Term> writes = reads.isEmpty() ? writes(value) : sharedWrites().stream();
        return terms.read(reads, true, algorithm.sum(Stream.concat(updates, writes), reading), reading);
    }

    private Optional<Term> sharedWrites() {
        if (sharedWrites.isEmpty()) {
            sharedWrites = writes(cell.initial()).reduce(terms::choice);
        }
        return sharedWrites;
    }

    private Stream<Term> writes(List<Long> before) {
        return accesses.getOrDefault(Optional.empty(), List.of()).stream().map(access -> change(access, before));
    }

    private Term change(Access access, List<Long> before) {
        List<Long> after = access.left().orElseThrow();
        return terms.prefix(
                access.action(),
                0,
                states.call(after, terms),
                new PartOrigin(range, partFor(before), ":= " + cell.spell(after)));
    }

    private Part partFor(List<Long> value) {
        return new Part.Variable(
                cell.name(), cell.spell(value), cell.declaration().getName(), cell.indices(), value.get(0));
    }
}
