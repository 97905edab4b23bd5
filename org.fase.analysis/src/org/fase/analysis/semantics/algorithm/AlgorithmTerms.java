package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.term.ActionCollector;
import org.fase.analysis.semantics.term.ActionRange;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Relabelling;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.pafas.Algorithm;

/**
 * Makes the term of an algorithm, {@code (Processes ||{accesses} Cells) / {accesses}}, and holds what its parts are made from.
 *
 * @param madeUrgent the syntax of a {@link org.fase.analysis.semantics.algorithm.equations.StepPlace} whose steps take no time
 */
record AlgorithmTerms(
        TranslatedAlgorithm translation,
        Repertoire repertoire,
        Terms terms,
        Optional<EObject> madeUrgent,
        RunContext context) {
    Term whole() {
        Declarations declarations = translation.declarations();
        ActionSet accesses = family(Access.FAMILY);
        Stream<Term> processes =
                declarations.processes().stream().map(process -> new ProcessTerms(this, process).initial());
        Stream<Term> cells = declarations.cells().stream()
                .map(cell -> cell.isChannel()
                        ? new ChannelTerms(this, cell).initial()
                        : new VariableTerms(this, cell).initial());
        Term system = Stream.of(processes, cells)
                .flatMap(group -> group.reduce((left, right) -> parallel(left, ActionSet.EMPTY, right)).stream())
                .reduce((left, right) -> parallel(left, accesses, right))
                .orElse(terms.nil());
        return terms.relabelled(system, Relabelling.hiding(accesses).unspelt());
    }

    Term parallel(Term left, ActionSet synchronised, Term right) {
        Algorithm algorithm = translation.declarations().algorithm();
        Origin origin = new PartOrigin(new SyntaxOrigin(algorithm).range(), new Part.Whole(algorithm.getName()), "");
        return terms.parallel(left, synchronised, right, origin);
    }

    /** The sum of the terms; if there are none, a {@code nil} that still tells what it stands for. */
    Term sum(Stream<Term> summands, Origin origin) {
        return summands.reduce(terms::choice).orElseGet(() -> terms.inactive(origin));
    }

    /** All phrases of that family. */
    static ActionSet family(String name) {
        ActionCollector actions = new ActionCollector();
        actions.add(new ActionRange(name, List.of(ActionRange.Interval.ANY)));
        return actions.toSet();
    }
}
