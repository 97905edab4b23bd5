package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;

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
        return parameter != null ? parameter : file.symbols().find(namespace, name, file);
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
        return visible;
    }

    /** The recs or indices around a place, innermost first. An index is not known in its own range. */
    private static List<Named> binders(Namespace namespace, EObject place) {
        List<Named> binders = new ArrayList<>();
        EObject inner = null;
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            Named binder = outer instanceof Recursion recursion ? recursion : null;
            if (outer instanceof Indexed indexed && (inner == null || inner == indexed.getBody())) {
                binder = indexed.getIndex();
            }
            if (binder != null && binder.getName() != null && Namespace.of(binder) == namespace) {
                binders.add(binder);
            }
            inner = outer;
        }
        return binders;
    }

    private static Map<String, Named> parameters(Namespace namespace, EObject place, ModelFile file) {
        return namespace == Namespace.VARIABLES
                ? file.parametersOf(EcoreUtil2.getContainerOfType(place, Definition.class))
                : Map.of();
    }
}
