package org.fase.analysis.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.Algorithms;
import org.fase.analysis.semantics.algorithm.equations.StepPlace;
import org.fase.analysis.semantics.lowering.CallGraph;
import org.fase.analysis.semantics.lowering.Lowering;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.source.Positions;

/** Turns process expressions of a model, with values for its constants, into processes. */
record WrittenProcesses(LoadedModel model, CallGraph callGraph, Evaluator evaluator, Algorithms algorithms) {
    /** Functions, lists and the constants that have no value are left out; the last are an error only where they are used. */
    Map<String, Long> constants() {
        return Collections.unmodifiableMap(evaluator.integers(model.constants().values()));
    }

    WrittenProcess of(String name, org.fase.dsl.pafas.Term syntax, List<String> warnings) {
        return written(name, List.of(syntax), warnings, lowering -> lowering.process(syntax));
    }

    /** The paper's {@code P || O}. */
    WrittenProcess observed(
            String process, String observer, List<org.fase.dsl.pafas.Term> syntax, List<String> warnings) {
        return written(
                process + " || " + observer,
                syntax,
                warnings,
                lowering -> lowering.observed(syntax.get(0), syntax.get(1)));
    }

    /** Those of the loaded file come first, and then by position. */
    List<WrittenPrefix> prefixes(String name, org.fase.dsl.pafas.Term syntax) {
        WrittenProcess original = of(name, syntax, List.of());
        List<WrittenPrefix> prefixes = new ArrayList<>();
        for (Prefix chain : ReachedSyntax.of(List.of(syntax), Prefix.class)) {
            for (int index = 0; index < chain.getActions().size(); index++) {
                Action action = chain.getActions().get(index);
                prefixes.add(new WrittenPrefix(
                        chain, index, () -> withUrgent(action, WrittenPrefix.textOf(action), original, syntax)));
            }
        }
        statements(List.of(syntax))
                .forEach(place -> prefixes.add(
                        new WrittenPrefix(place, () -> withUrgent(place.syntax(), place.text(), original, syntax))));
        prefixes.sort(Comparator.comparing(WrittenPrefix::position, textOrder()));
        return prefixes;
    }

    /** The prefixes, reads and statements of some process expressions, in the order of {@link #prefixes}. */
    List<Coverage.Place> places(List<org.fase.dsl.pafas.Term> syntax) {
        Stream<Coverage.Place> prefixes = ReachedSyntax.of(syntax, Prefix.class).stream()
                .flatMap(chain -> chain.getActions().stream())
                .map(action -> new Coverage.Place(new SyntaxOrigin(action).range(), WrittenPrefix.textOf(action)));
        Stream<Coverage.Place> reads = ReachedSyntax.of(syntax, Read.class).stream()
                .map(Read::getSet)
                .map(set -> new Coverage.Place(new SyntaxOrigin(set).range(), Positions.oneLineText(set)));
        Stream<Coverage.Place> statements =
                statements(syntax).map(place -> new Coverage.Place(place.range(), place.text()));
        return Stream.of(prefixes, reads, statements)
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Coverage.Place::position, textOrder()))
                .toList();
    }

    private static Stream<StepPlace> statements(List<org.fase.dsl.pafas.Term> syntax) {
        return ReachedSyntax.of(syntax, Algorithm.class).stream()
                .flatMap(algorithm -> StepPlace.in(algorithm).stream());
    }

    private Comparator<SourceRange> textOrder() {
        return Comparator.comparing((SourceRange place) -> !place.file().equals(model.file()))
                .thenComparing(SourceRange::file)
                .thenComparingInt(SourceRange::offset);
    }

    /** A process, or one with its observer, lowered so that each of its moves knows the very place where it is written. */
    WrittenProcess byPlace(String name, List<org.fase.dsl.pafas.Term> syntax) {
        return written(name, syntax, List.of(), lowering -> {
            lowering.terms().keepOrigins();
            return syntax.size() == 1
                    ? lowering.process(syntax.get(0))
                    : lowering.observed(syntax.get(0), syntax.get(1));
        });
    }

    private WrittenProcess withUrgent(
            EObject place, String text, WrittenProcess original, org.fase.dsl.pafas.Term syntax) {
        String name = original.name() + " with " + text + " of line "
                + Positions.of(place).line() + " urgent";
        return new WrittenProcess(
                name, original.file(), original.constants(), original.usedConstants(), List.of(), context -> {
                    Lowering lowering = new Lowering(evaluator, callGraph, algorithms, Optional.of(place), context);
                    return new ProcessTerm(lowering.terms(), lowering.process(syntax), new WrittenActions(model));
                });
    }

    Lowering lowering(RunContext context) {
        return new Lowering(evaluator, callGraph, algorithms, Optional.empty(), context);
    }

    private WrittenProcess written(
            String name,
            List<? extends EObject> syntax,
            List<String> warnings,
            Function<Lowering, org.fase.analysis.semantics.term.Term> term) {
        Map<String, Long> constants = constants();
        return new WrittenProcess(
                name, model.file(), constants, UsedConstants.of(syntax, constants), warnings, context -> {
                    Lowering lowering = lowering(context);
                    return new ProcessTerm(lowering.terms(), term.apply(lowering), new WrittenActions(model));
                });
    }
}
