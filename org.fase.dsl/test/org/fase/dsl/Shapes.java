package org.fase.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fase.dsl.pafas.Named;

/** Prints the structure of a model: classes, attributes and the names referred to, and nothing of its layout. */
public final class Shapes {
    private Shapes() {}

    public static String of(EObject element) {
        List<String> parts = new ArrayList<>();
        for (var feature : element.eClass().getEAllStructuralFeatures()) {
            if (!element.eIsSet(feature)) {
                continue;
            }
            var value = element.eGet(feature);
            if (feature instanceof EAttribute) {
                parts.add(value instanceof Boolean ? feature.getName() : value.toString());
            } else if (!((EReference) feature).isContainment()) {
                parts.add(((Named) value).getName());
            } else {
                var children = value instanceof List<?> list ? list : List.of(value);
                children.forEach(child -> parts.add(of((EObject) child)));
            }
        }
        return element.eClass().getName() + "(" + String.join(" ", parts) + ")";
    }
}
