package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;

/** The scope rules: the innermost rec, index or parameter of a name hides the outer ones and the declarations. */
final class Visibility {
    private Visibility() {}

    /** What a name means at a place, or null. Without a file, only the place's own text is searched. */
    static Named find(Namespace namespace, String name, EObject place, ModelFile file) {
        for (Named local : locals(namespace, place, file == null)) {
            if (name.equals(local.getName())) {
                return local;
            }
        }
        return file == null ? null : file.symbols().find(namespace, name, file);
    }

    /** Everything that can be named at a place, innermost first. */
    static Map<String, Named> all(Namespace namespace, EObject place, ModelFile file) {
        Map<String, Named> visible = new LinkedHashMap<>();
        for (Named local : locals(namespace, place, file == null)) {
            visible.putIfAbsent(local.getName(), local);
        }
        if (file != null) {
            for (String name : file.symbols().declarations(namespace).keySet()) {
                visible.computeIfAbsent(name, absent -> file.symbols().find(namespace, absent, file));
            }
        }
        return visible;
    }

    private static List<Named> locals(Namespace namespace, EObject place, boolean withDeclarations) {
        List<Named> binders = new ArrayList<>();
        EObject inner = null;
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            if (outer instanceof Recursion recursion) {
                add(recursion, namespace, binders);
            } else if (outer instanceof Indexed indexed && (inner == null || inner == indexed.getBody())) {
                add(indexed.getIndex(), namespace, binders);
            } else if (outer instanceof Definition definition && namespace == Namespace.VARIABLES) {
                addAll(definition.getParameters(), namespace, binders);
            }
            inner = outer;
        }
        if (withDeclarations && EcoreUtil.getRootContainer(place) instanceof Model model) {
            addAll(model.getDeclarations(), namespace, binders);
        }
        return binders;
    }

    private static void addAll(List<? extends Named> candidates, Namespace namespace, List<Named> binders) {
        for (Named candidate : candidates) {
            add(candidate, namespace, binders);
        }
    }

    private static void add(Named candidate, Namespace namespace, List<Named> binders) {
        if (candidate != null && candidate.getName() != null && Namespace.of(candidate) == namespace) {
            binders.add(candidate);
        }
    }
}
