package org.fase.sirius;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Everything that a diagram stores, except what a filter changes. It tells a filtered diagram from a rearranged one. */
final class Fingerprint {
    /** Hiding an element by hand leaves a HideFilter, so that counts although visibility does not. */
    private static final Set<String> SET_BY_FILTERS =
            Set.of("visible", "AppliedCompositeFilters", "FilterVariableHistory");

    private Fingerprint() {}

    static byte[] of(EObject... roots) {
        StringBuilder text = new StringBuilder();
        for (TreeIterator<EObject> all = EcoreUtil.getAllContents(List.of(roots)); all.hasNext(); ) {
            EObject object = all.next();
            if (SET_BY_FILTERS.contains(object.eClass().getName())) {
                all.prune();
            } else {
                append(object, text);
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void append(EObject object, StringBuilder text) {
        text.append('\n').append(object.eClass().getName());
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (!attribute.isTransient() && !SET_BY_FILTERS.contains(attribute.getName())) {
                Object value = object.eGet(attribute);
                text.append(' ')
                        .append(
                                attribute.isMany()
                                        ? value
                                        : EcoreUtil.convertToString(attribute.getEAttributeType(), value));
            }
        }
    }
}
