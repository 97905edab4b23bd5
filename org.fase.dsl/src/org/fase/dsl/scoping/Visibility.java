package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.Conditions;

/** The scope rules: the innermost rec, index, variable or parameter of a name hides the outer ones and the declarations. */
final class Visibility {
    private Visibility() {}

    /** What a name means at a place that sees what the file sees, or null. */
    static Named find(Namespace namespace, String name, EObject place, ModelFile file) {
        for (Map<String, Named> scope : scopes(namespace, place)) {
            if (scope.containsKey(name)) {
                return scope.get(name);
            }
        }
        Named parameter = parameters(namespace, place, file).get(name);
        Named counter = seesCounters(namespace, place) ? file.symbols().find(Namespace.COUNTERS, name, file) : null;
        Named declared = parameter != null
                ? parameter
                : counter != null ? counter : file.symbols().find(namespace, name, file);
        if (declared != null) {
            return declared;
        }
        for (Named function : builtIns(place)) {
            if (function.getName().equals(name)) {
                return function;
            }
        }
        return null;
    }

    /** Everything that can be named at a place, innermost first. */
    static Map<String, Named> all(Namespace namespace, EObject place, ModelFile file) {
        Map<String, Named> visible = new LinkedHashMap<>();
        scopes(namespace, place).forEach(scope -> scope.forEach(visible::putIfAbsent));
        parameters(namespace, place, file).forEach(visible::putIfAbsent);
        for (Namespace searched :
                seesCounters(namespace, place) ? List.of(Namespace.COUNTERS, namespace) : List.of(namespace)) {
            for (String name : file.symbols().declarations(searched).keySet()) {
                visible.computeIfAbsent(name, absent -> file.symbols().find(searched, absent, file));
            }
        }
        for (Named function : builtIns(place)) {
            visible.putIfAbsent(function.getName(), function);
        }
        return visible;
    }

    private static boolean seesCounters(Namespace namespace, EObject place) {
        return namespace == Namespace.VARIABLES && Conditions.claimAround(place).isPresent();
    }

    /** The functions only where arguments follow, so that a forgotten {@code const max} is reported as unknown. */
    private static List<Constant> builtIns(EObject place) {
        if (!(place instanceof Reference use)) {
            return List.of();
        }
        return use.getArguments().isEmpty() ? BuiltIns.TRUTH_VALUES : BuiltIns.FUNCTIONS;
    }

    /** The recs, indices, variables, channels or labels around a place, innermost first. */
    private static List<Map<String, Named>> scopes(Namespace namespace, EObject place) {
        List<Map<String, Named>> scopes = new ArrayList<>();
        EObject inner = null;
        ModelFile file = ModelFile.of(place);
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            List<? extends Named> bound = boundBy(outer, inner);
            for (int i = bound.size() - 1; i >= 0; i--) {
                Named binder = bound.get(i);
                if (binder != null && binder.getName() != null && Namespace.of(binder) == namespace) {
                    scopes.add(Map.of(binder.getName(), binder));
                }
            }
            if (outer instanceof Block
                    || outer instanceof Algorithm algorithm && (inner == null || inner != algorithm.getBound())) {
                scopes.add(file.innerNames().of(outer, namespace));
            } else if (namespace == Namespace.VARIABLES
                    && outer instanceof Property property
                    && inner != null
                    && Conditions.of(property).orElse(null) == inner) {
                Conditions.algorithmOf((Claim) property.eContainer())
                        .ifPresent(seen ->
                                scopes.add(ModelFile.of(seen).innerNames().of(seen, namespace)));
            }
            inner = outer;
        }
        return scopes;
    }

    /** The names that an element gives to one of its parts. An index is known after its own range. */
    private static List<? extends Named> boundBy(EObject element, EObject part) {
        if (element instanceof Recursion recursion) {
            return List.of(recursion);
        }
        if (element instanceof Indexed indexed) {
            boolean isCommonSet = part != null && indexed instanceof IndexedParallel par && part == par.getSet();
            return isCommonSet ? List.of() : indicesBefore(part, indexed.getRanges(), IndexRange::getIndex);
        }
        if (element instanceof ActionPattern pattern && pattern.eContainer() instanceof Renaming) {
            return indicesBefore(part, pattern.getIndices(), IndexPattern::getIndex);
        }
        if (element instanceof Renaming renaming && part != renaming.getFrom()) {
            return Binders.indicesOf(renaming.getFrom());
        }
        if (element instanceof Quantifier quantifier) {
            return indicesBefore(part, quantifier.getRanges(), IndexRange::getIndex);
        }
        if (element instanceof AlgorithmProcess process) {
            return indicesBefore(part, process.getRanges(), IndexRange::getIndex);
        }
        if (element instanceof StoredVariable variable && part == variable.getInitial()) {
            return indicesBefore(null, variable.getDimensions(), IndexRange::getIndex);
        }
        if (element instanceof For loop && part == loop.getBody() && loop.getRange() != null) {
            return Collections.singletonList(loop.getRange().getIndex());
        }
        return element instanceof TakesAtMost ? List.of(BuiltIns.REQUESTS) : List.of();
    }

    private static <T> List<Parameter> indicesBefore(EObject part, List<T> ranges, Function<T, Parameter> indexOf) {
        List<Parameter> indices = new ArrayList<>();
        for (int i = 0; i < ranges.size() && ranges.get(i) != part; i++) {
            indices.add(indexOf.apply(ranges.get(i)));
        }
        return indices;
    }

    private static Map<String, Named> parameters(Namespace namespace, EObject place, ModelFile file) {
        return namespace == Namespace.VARIABLES
                ? file.parametersOf(EcoreUtil2.getContainerOfType(place, Declaration.class))
                : Map.of();
    }
}
