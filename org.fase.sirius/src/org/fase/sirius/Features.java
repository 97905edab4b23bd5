package org.fase.sirius;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes EMF objects by feature name, for models whose generated classes FASE is not compiled against. */
final class Features {
    private Features() {}

    static Object get(EObject object, String feature) {
        return object.eGet(object.eClass().getEStructuralFeature(feature));
    }

    static EObject object(EObject object, String feature) {
        return (EObject) get(object, feature);
    }

    static List<EObject> list(EObject object, String feature) {
        return ((List<?>) get(object, feature))
                .stream().map(EObject.class::cast).toList();
    }

    static void set(EObject object, String feature, Object value) {
        object.eSet(object.eClass().getEStructuralFeature(feature), value);
    }

    /** Sets an attribute from the text that a file would hold for it. */
    static void parse(EObject object, String feature, String text) {
        EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(feature);
        object.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
    }

    /** Gives a containment a new object, of a class from the owner's package. */
    static EObject create(EObject owner, String feature, String className) {
        EObject child = EcoreUtil.create((EClass) owner.eClass().getEPackage().getEClassifier(className));
        set(owner, feature, child);
        return child;
    }
}
