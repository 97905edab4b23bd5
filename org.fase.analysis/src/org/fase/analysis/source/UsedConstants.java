package org.fase.analysis.source;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;

/** Finds the constants that some syntax mentions, itself or through the declarations it refers to. */
final class UsedConstants {
    private UsedConstants() {}

    /** Those of the values, in their order. */
    static Map<String, Long> of(List<? extends EObject> syntax, Map<String, Long> values) {
        Set<EObject> reached = new HashSet<>();
        Set<String> names = new HashSet<>();
        Deque<EObject> open = new ArrayDeque<>(syntax);
        while (!open.isEmpty()) {
            for (EObject part : Contents.of(open.remove(), EObject.class)) {
                if (part instanceof Constant constant) {
                    names.add(constant.getName());
                }
                part.eCrossReferences().stream()
                        .filter(Declaration.class::isInstance)
                        .filter(reached::add)
                        .forEach(open::add);
            }
        }
        Map<String, Long> used = new LinkedHashMap<>(values);
        used.keySet().retainAll(names);
        return Collections.unmodifiableMap(used);
    }
}
