package org.fase.analysis.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Declaration;

/** Finds what some syntax holds, itself or through the declarations it refers to. */
final class ReachedSyntax {
    private ReachedSyntax() {}

    static <T extends EObject> List<T> of(List<? extends EObject> syntax, Class<T> type) {
        Set<EObject> reached = new HashSet<>();
        List<T> found = new ArrayList<>();
        Deque<EObject> open = new ArrayDeque<>(syntax);
        while (!open.isEmpty()) {
            for (EObject part : Contents.of(open.remove(), EObject.class)) {
                if (type.isInstance(part)) {
                    found.add(type.cast(part));
                }
                part.eCrossReferences().stream()
                        .filter(Declaration.class::isInstance)
                        .filter(reached::add)
                        .forEach(open::add);
            }
        }
        return found;
    }
}
