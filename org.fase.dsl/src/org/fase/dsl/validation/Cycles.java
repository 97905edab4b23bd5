package org.fase.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.scoping.SymbolTable;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.ConstantKind;

/** Finds files that import themselves, and constants and sets that are defined by themselves. */
final class Cycles {
    private Cycles() {}

    /** Only a warning, since each file is read once and the order of declarations does not matter. */
    static void checkImports(List<ModelFile> files, ModelProblems problems) {
        for (List<ModelFile> cycle : SymbolTable.importGraph(files).cycles()) {
            List<String> names = cycle.stream()
                    .map(file ->
                            String.valueOf(SourceText.of(file.model()).file().getFileName()))
                    .toList();
            String message = "The imports form a cycle: " + Wording.cycle(names) + ". Each file is read only once.";
            for (Map.Entry<Import, ModelFile> imported : cycle.get(0).imports().entrySet()) {
                if (imported.getValue() == cycle.get(1 % cycle.size())) {
                    problems.warning(Codes.CYCLIC_IMPORT, message, Positions.ofName(imported.getKey()));
                }
            }
        }
    }

    /** Functions may call each other, but no constant, list or set may be on a cycle. */
    static void checkConstantsAndSets(Dependencies<Named> graph, ModelProblems problems) {
        for (List<Named> cycle : graph.cyclesThrough(named -> !isFunction(named))) {
            Named first = cycle.get(0);
            String message = "The " + Namespace.nounOf(first) + " " + Wording.quote(first.getName())
                    + " has a cyclic definition: " + describe(cycle) + ".";
            problems.error(Codes.CYCLIC_DEFINITION, message, Positions.ofName(first));
        }
    }

    /** Finds the functions that call each other whatever their arguments are. Others are stopped when evaluated. */
    static void checkFunctions(List<Declaration> declarations, Set<Named> doubtful, ModelProblems problems) {
        Dependencies<Named> certainCalls = new Dependencies<>();
        for (Declaration function : declarations) {
            if (isFunction(function) && !doubtful.contains(function)) {
                for (Reference call : Contents.of(function, Reference.class)) {
                    if (isFunction(call.getTarget()) && KnownValues.isAlwaysEvaluated(call)) {
                        certainCalls.add(function, call.getTarget());
                    }
                }
            }
        }
        for (List<Named> cycle : certainCalls.cycles()) {
            String message = "The function " + Wording.quote(cycle.get(0).getName()) + " does not end: "
                    + describe(cycle) + " passes no condition. Give it a last case, as in i == 0 ? 1 : ...";
            problems.error(Codes.CYCLIC_DEFINITION, message, Positions.ofName(cycle.get(0)));
        }
    }

    private static boolean isFunction(Named named) {
        return named instanceof Constant constant && ConstantKind.of(constant) == ConstantKind.FUNCTION;
    }

    static Dependencies<Named> amongConstantsAndSets(List<Declaration> declarations, Set<Named> doubtful) {
        Dependencies<Named> graph = new Dependencies<>();
        List<Declaration> items = declarations.stream()
                .filter(declaration -> !(declaration instanceof Definition) && !doubtful.contains(declaration))
                .toList();
        items.forEach(graph::add);
        for (Declaration declaration : items) {
            for (EObject part : Contents.of(declaration, EObject.class)) {
                Named used = usedBy(part);
                if (used != null && !doubtful.contains(used)) {
                    graph.add(declaration, used);
                }
            }
        }
        return graph;
    }

    static String describe(List<? extends Named> cycle) {
        return Wording.cycle(cycle.stream().map(Named::getName).toList());
    }

    private static Named usedBy(EObject part) {
        if (part instanceof Reference reference) {
            return reference.getTarget() instanceof Constant constant ? constant : null;
        }
        return part instanceof SetReference reference ? reference.getTarget() : null;
    }
}
