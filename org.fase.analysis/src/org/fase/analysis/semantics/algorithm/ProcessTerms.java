package org.fase.analysis.semantics.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.WrittenBound;
import org.fase.analysis.semantics.algorithm.equations.Equation;
import org.fase.analysis.semantics.algorithm.equations.StepPlace;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.lowering.WrittenBounds;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Expression;

/**
 * The terms of one process. Each state is a sum of prefixes, all of which become active with the process's last step. So its clock
 * starts again at each of its own steps, and at nothing else.
 */
final class ProcessTerms {
    /** What a place in the text is shown as. */
    private record Shown(SourceRange range, String text) {}

    private final AlgorithmTerms algorithm;
    private final Terms terms;
    private final Declarations declarations;
    private final ProcessInstance process;
    private final Unfolder unfolder;
    private final NumberedStates<ProcessPoint> states;
    private final Map<StepPlace, Shown> places = new HashMap<>();

    ProcessTerms(AlgorithmTerms algorithm, ProcessInstance process) {
        this.algorithm = algorithm;
        this.terms = algorithm.terms();
        this.declarations = algorithm.translation().declarations();
        this.process = process;
        this.unfolder = new Unfolder(declarations, algorithm.context(), () -> terms.spend(1));
        AlgorithmProcess syntax = process.equations().process();
        // Any bound may come out as 0.
        Set<String> names = Stream.concat(
                        Stream.of(Access.FAMILY),
                        Contents.of(syntax, Action.class).stream().map(Action::getName))
                .collect(Collectors.toSet());
        this.states = new NumberedStates<>(process.name(), new SyntaxOrigin(syntax).range(), names, this::term);
    }

    Term initial() {
        return states.call(unfolder.start(process), terms);
    }

    private Term term(ProcessPoint point) {
        Equation equation = process.equations().get(point.equation());
        Shown place = shown(equation);
        if (equation.kind() == Equation.Kind.END && point.error().isEmpty()) {
            return terms.inactive(new PartOrigin(place.range(), new Part.Ended(process.name()), ""));
        }
        List<String> state = new ArrayList<>(List.of("line " + place.range().line()));
        state.addAll(process.describe(point.values(), point.equation()));
        Part part = new Part.Process(process.name(), String.join(", ", state), place.range());
        Origin origin = new PartOrigin(place.range(), part, place.text());
        try {
            return algorithm.sum(unfolder.stepsAt(point).stream().flatMap(step -> prefixes(step, point, part)), origin);
        } catch (InputException | BeyondRepertoireException error) {
            return terms.illDefined(error, origin);
        }
    }

    private Stream<Term> prefixes(NextStep step, ProcessPoint point, Part part) {
        Equation equation = step.run().equation();
        Shown place = shown(equation);
        long bound =
                algorithm.madeUrgent().orElse(null) == StepPlace.of(equation).syntax() ? 0 : step.bound();
        Origin origin = new PartOrigin(place.range(), part, step.wording());
        Expression written = equation.syntax() instanceof Action action && action.getBound() != null
                ? action.getBound()
                : declarations.algorithm().getBound();
        Supplier<WrittenBound> writtenBound =
                new WrittenBounds(declarations.evaluator()).of(written, place.range(), place.text(), bound, step.run());
        return step.outcomesFor(algorithm.repertoire()::valuesOf).map(outcome -> {
            outcome.access().ifPresent(access -> requireKnown(access, point));
            return terms.prefix(outcome.action(), bound, states.call(outcome.target(), terms), origin, writtenBound);
        });
    }

    private void requireKnown(Access access, ProcessPoint point) {
        if (!algorithm.repertoire().has(access)) {
            throw access.left()
                    .filter(value -> access.found().isEmpty()
                            && !algorithm.repertoire().valuesOf(access.cell()).contains(value))
                    .map(value -> algorithm.translation().lacks(access.cell(), value))
                    .orElseGet(() -> algorithm.translation().lacks(point));
        }
    }

    private Shown shown(Equation equation) {
        return places.computeIfAbsent(StepPlace.of(equation), place -> new Shown(place.range(), place.text()));
    }
}
