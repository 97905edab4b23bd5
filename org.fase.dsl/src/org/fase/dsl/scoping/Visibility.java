package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.syntax.BuiltIns;

/** The scope rules: the innermost rec, index or parameter of a name hides the outer ones and the declarations. */
final class Visibility {
    private Visibility() {}

    /** What a name means at a place that sees what the file sees, or null. */
    static Named find(Namespace namespace, String name, EObject place, ModelFile file) {
        for (Named binder : binders(namespace, place)) {
            if (name.equals(binder.getName())) {
                return binder;
            }
        }
        Named parameter = parameters(namespace, place, file).get(name);
        Named declared = parameter != null ? parameter : file.symbols().find(namespace, name, file);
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
        for (Named binder : binders(namespace, place)) {
            visible.putIfAbsent(binder.getName(), binder);
        }
        parameters(namespace, place, file).forEach(visible::putIfAbsent);
        for (String name : file.symbols().declarations(namespace).keySet()) {
            visible.computeIfAbsent(name, absent -> file.symbols().find(namespace, absent, file));
        }
        for (Named function : builtIns(place)) {
            visible.putIfAbsent(function.getName(), function);
        }
        return visible;
    }

    /** Only where arguments follow, so that a forgotten {@code const max} is reported as unknown. */
    private static List<Constant> builtIns(EObject place) {
        return place instanceof Reference call && !call.getArguments().isEmpty() ? BuiltIns.FUNCTIONS : List.of();
    }

    /** The recs or indices around a place, innermost first. */
    private static List<Named> binders(Namespace namespace, EObject place) {
        List<Named> binders = new ArrayList<>();
        EObject inner = null;
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            List<? extends Named> bound = boundBy(outer, inner);
            for (int i = bound.size() - 1; i >= 0; i--) {
                Named binder = bound.get(i);
                if (binder != null && binder.getName() != null && Namespace.of(binder) == namespace) {
                    binders.add(binder);
                }
            }
            inner = outer;
        }
        return binders;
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
