package org.fase.analysis.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.text.AlgorithmText;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Assertion;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/**
 * A .pafas file without algorithms that answers as one algorithm of a model does. It needs no other file, and has the model's
 * constants, enumerations, sets and counters, and the assertions that are about that algorithm alone.
 *
 * @param overrides the constants that have other values than the model gives them
 */
record TranslatedFile(WrittenProcesses written, Map<String, Long> overrides, RunContext context) {
    /** @param search visits all states of the algorithm. It is asked only if the text depends on which values runs reach */
    String of(String name, Runnable search) {
        Algorithm algorithm = algorithm(name);
        AlgorithmText text =
                new AlgorithmText(written.algorithms().of(algorithm, context), namesInUse(algorithm), context);
        if (text.listsValues()) {
            search.run();
        }
        return Stream.of(
                        "// The algorithm " + name + " of "
                                + Positions.of(algorithm).file().getFileName() + ", translated to plain PAFAS.\n"
                                + declarations()
                                        .filter(each -> !(each instanceof Callable))
                                        .map(this::textOf)
                                        .collect(Collectors.joining()),
                        text.write(UsedConstants.of(text.shapedBy(), written.constants())),
                        written.model().assertions().stream()
                                .filter(assertion -> isAbout(algorithm, assertion))
                                .map(TranslatedFile::textOf)
                                .collect(Collectors.joining()))
                .filter(section -> !section.isEmpty())
                .collect(Collectors.joining("\n"))
                .replace(System.lineSeparator(), "\n");
    }

    private Algorithm algorithm(String name) {
        if (written.model().processes().get(name) instanceof Algorithm algorithm) {
            return algorithm;
        }
        List<String> algorithms = declarations()
                .filter(Algorithm.class::isInstance)
                .map(Declaration::getName)
                .toList();
        String problem = written.model().processes().containsKey(name)
                ? name + " is plain PAFAS already"
                : "there is no algorithm " + Wording.quote(name);
        throw new InputException(problem
                + (algorithms.isEmpty()
                        ? "; " + written.model().file() + " has no algorithm"
                        : "; the model's algorithms are " + String.join(", ", algorithms)));
    }

    private Stream<Declaration> declarations() {
        return written.model().models().stream().flatMap(file -> file.getDeclarations().stream());
    }

    private Set<String> namesInUse(Algorithm algorithm) {
        Stream<EObject> kept = Stream.concat(
                declarations().filter(each -> !(each instanceof Callable)), written.model().assertions().stream());
        Set<String> names = new HashSet<>(Set.of(algorithm.getName(), "min", "max", "abs"));
        kept.forEach(statement -> {
            Contents.of(statement, Declaration.class).forEach(declaration -> names.add(declaration.getName()));
            Contents.of(statement, ActionPattern.class).forEach(pattern -> names.add(pattern.getName()));
        });
        Contents.of(algorithm, Action.class).forEach(action -> names.add(action.getName()));
        return names;
    }

    private String textOf(Declaration declaration) {
        String text = declaration instanceof Constant && overrides.containsKey(declaration.getName())
                ? "const " + declaration.getName() + " = " + overrides.get(declaration.getName())
                : Positions.oneLineText(declaration);
        return asLine(text);
    }

    private static boolean isAbout(Algorithm algorithm, Assertion assertion) {
        Set<Callable> called = Contents.of(assertion, Call.class).stream()
                .map(Call::getTarget)
                .filter(Declaration.class::isInstance)
                .collect(Collectors.toSet());
        return called.equals(Set.of(algorithm));
    }

    private static String textOf(Assertion assertion) {
        boolean namesVariable = Contents.of(assertion, Reference.class).stream()
                .anyMatch(use -> use.getTarget() instanceof SharedVariable);
        return (namesVariable ? "// Only the algorithm shows its variables: " : "")
                + asLine(Positions.oneLineText(assertion));
    }

    /** The last declaration of a file may lack its semicolon. */
    private static String asLine(String declaration) {
        return declaration + (declaration.endsWith(";") ? "\n" : ";\n");
    }
}
