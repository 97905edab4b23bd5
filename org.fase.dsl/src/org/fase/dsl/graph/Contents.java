package org.fase.dsl.graph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Lists the parts of an element without recursion. */
public final class Contents {
    private Contents() {}

    /** The element and everything in it, as far as they have the type; a container precedes its parts. */
    public static <T> List<T> of(EObject element, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(element)) {
            found.add(type.cast(element));
        }
        for (Iterator<EObject> parts = element.eAllContents(); parts.hasNext(); ) {
            EObject part = parts.next();
            if (type.isInstance(part)) {
                found.add(type.cast(part));
            }
        }
        return found;
    }
}
