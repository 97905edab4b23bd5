package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private final EPackage notation = EcoreFactory.eINSTANCE.createEPackage();

    @Test
    void aFilterLeavesItAloneButMovingOrHidingByHandDoesNot() {
        var node = create("Node");
        var untouched = Fingerprint.of(node);

        Features.set(node, "visible", 1);
        Features.set(node, "filter", create("AppliedCompositeFilters"));
        assertArrayEquals(untouched, Fingerprint.of(node));

        Features.set(node, "x", 7);
        assertFalse(Arrays.equals(untouched, Fingerprint.of(node)));

        Features.set(node, "x", 0);
        Features.set(node, "filter", create("HideFilter"));
        assertFalse(Arrays.equals(untouched, Fingerprint.of(node)));
    }

    private EObject create(String name) {
        var type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        for (var feature : List.of("visible", "x")) {
            var attribute = EcoreFactory.eINSTANCE.createEAttribute();
            attribute.setName(feature);
            attribute.setEType(EcorePackage.Literals.EINT);
            type.getEStructuralFeatures().add(attribute);
        }
        var child = EcoreFactory.eINSTANCE.createEReference();
        child.setName("filter");
        child.setContainment(true);
        child.setEType(EcorePackage.Literals.EOBJECT);
        type.getEStructuralFeatures().add(child);
        notation.getEClassifiers().add(type);
        return EcoreUtil.create(type);
    }
}
