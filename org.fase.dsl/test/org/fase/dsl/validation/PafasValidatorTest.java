package org.fase.dsl.validation;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.fase.dsl.Models;
import org.fase.dsl.PafasStandaloneSetup;
import org.junit.jupiter.api.Test;

class PafasValidatorTest {
    @Test
    void xtextsOwnPipelineGivesTheProblemsOfTheLoader() throws IOException {
        var text = "Größe(i) ≡ μX. a.Qeue;\nQueue = b | c;\nLoop = Loop;";
        var injector = new PafasStandaloneSetup().createInjectorAndDoEMFRegistration();
        var resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createFileURI("model.pafas"));
        resource.load(new LazyStringInputStream(text), null);

        var issues = injector.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);

        var problems = Models.load(text).problems();
        assertEquals(4, issues.size());
        assertEquals(
                problems.stream()
                        .map(p -> List.of(p.code(), p.position().offset(), p.message()))
                        .collect(toSet()),
                issues.stream()
                        .map(i -> List.of(i.getCode(), i.getOffset(), i.getMessage()))
                        .collect(toSet()));
    }
}
