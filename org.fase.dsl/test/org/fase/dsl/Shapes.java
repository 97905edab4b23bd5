package org.fase.dsl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Renaming;

/** Prints the structure of a model: classes, attributes and the names referred to, and nothing of its layout. */
public final class Shapes {
    private Shapes() {}

    public static String of(EObject element) {
        List<String> parts = new ArrayList<>();
        var features = new ArrayList<>(element.eClass().getEAllStructuralFeatures());
        // The pinned shapes have the parameters of a process after its body.
        features.sort(Comparator.comparing(feature -> feature == PafasPackage.Literals.DEFINITION__PARAMETERS));
        for (var feature : features) {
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
        // The shapes of version 0.1 are pinned, and know neither ranges as elements nor patterns in renamings.
        boolean plainIndex = element instanceof IndexPattern && isOneAction(element.eContainer());
        if (element instanceof IndexRange || element instanceof Interval || plainIndex) {
            return String.join(" ", parts);
        }
        return (isOneAction(element) ? "Action" : element.eClass().getName()) + "(" + String.join(" ", parts) + ")";
    }

    private static boolean isOneAction(EObject element) {
        return element instanceof ActionPattern pattern
                && pattern.eContainer() instanceof Renaming
                && pattern.getIndices().stream().noneMatch(index -> index.isAny() || index.getHigh() != null);
    }
}
