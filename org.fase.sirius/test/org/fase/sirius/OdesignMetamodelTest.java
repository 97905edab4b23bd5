package org.fase.sirius;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.fase.analysis.rts.RtsPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validates the viewpoint against Sirius's .ecore files, where the property fase.sirius.metamodels names their folder. */
class OdesignMetamodelTest {
    private final ResourceSet resources = new ResourceSetImpl();

    @BeforeEach
    void loadMetamodels() {
        var folder = System.getProperty("fase.sirius.metamodels", "");
        assumeFalse(folder.isBlank(), "fase.sirius.metamodels is not set");
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        resources.getPackageRegistry().put(RtsPackage.eNS_URI, RtsPackage.eINSTANCE);
        var plugins = "platform:/plugin/";
        resources.getPackageRegistry().put(plugins + "org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
        resources
                .getURIConverter()
                .getURIMap()
                .put(URI.createURI(plugins), URI.createFileURI(Path.of(folder).toAbsolutePath() + "/"));
        for (var file : List.of("model/model/viewpoint.ecore", "diagram.model/model/diagram.ecore")) {
            var metamodel = resources.getResource(URI.createURI(plugins + "org.eclipse.sirius." + file), true);
            EcoreUtil.resolveAll(metamodel);
            metamodel.getAllContents().forEachRemaining(this::register);
        }
    }

    @Test
    void theViewpointIsValid() throws IOException {
        assertEquals(List.of(), faults(OdesignExpressionsTest.odesign()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lineStyle="dot" | lineStyle="dotted"
            labelSize= | labelSise=
            style:SquareDescription | style:Square
            [name='Ink'] | [name='Black']
            [name='Keep'] | [name='Kept']
            attributeName="workspacePath" | attributeName="path"
            referenceName="strokeColor" | referenceName="color"
            <ownedTools xsi:type="tool:PopupMenu" | <popupMenus name="a"><menuItemDescription xsi:type="tool:ExternalJavaAction" name="b" id="c"/></popupMenus><ownedTools xsi:type="tool:PopupMenu"
            """)
    void theValidationFindsMistakes(String right, String wrong) throws IOException {
        assertNotEquals(List.of(), faults(OdesignExpressionsTest.odesign().replace(right, wrong)));
    }

    private void register(EObject element) {
        if (element instanceof EPackage metamodel) {
            resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        } else if (element instanceof EClass type && type.getName().equals("Group")) {
            // Sirius's generated code derives this required feature; dynamic EMF cannot.
            type.getEStructuralFeatures().stream()
                    .filter(feature -> feature.getName().equals("systemColorsPalette"))
                    .forEach(feature -> feature.setLowerBound(0));
        }
    }

    private List<String> faults(String odesign) {
        var resource = resources.createResource(URI.createURI("rts.odesign"));
        try {
            resource.load(new ByteArrayInputStream(odesign.getBytes(UTF_8)), null);
        } catch (IOException e) {
            return List.of(e.getMessage());
        }
        var faults = new ArrayList<String>();
        Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getChildren().stream()
                .map(Diagnostic::getMessage)
                .forEach(faults::add);
        resource.getAllContents().forEachRemaining(element -> addFaultsThatOnlySiriusMeets(element, faults));
        return faults;
    }

    private static void addFaultsThatOnlySiriusMeets(EObject element, List<String> faults) {
        element.eClass().getEAllReferences().stream()
                .filter(feature -> feature.isTransient() && feature.getEOpposite() == null && element.eIsSet(feature))
                .forEach(feature -> faults.add(feature.getName() + " cannot be stored"));
        for (var naming : List.of("attributeName", "referenceName")) {
            if (element.eClass().getEStructuralFeature(naming) != null) {
                var name = (String) Features.get(element, naming);
                if (Features.list(element, "appliedOn").stream()
                        .anyMatch(style -> style.eClass().getEStructuralFeature(name) == null)) {
                    faults.add("a customized style has no " + name);
                }
            }
        }
    }
}
