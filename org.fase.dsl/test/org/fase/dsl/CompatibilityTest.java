package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.load.ModelLoader;
import org.junit.jupiter.api.Test;

class CompatibilityTest {
    @Test
    void aModelOfTheFirstVersionKeepsItsMeaning() {
        var model = ModelLoader.load(Models.FIXTURE);
        assertEquals(List.of(), model.problems());
        assertEquals(
                Models.read(Models.FIXTURE.resolveSibling("version-0.1.shape"))
                        .lines()
                        .toList(),
                model.root().getDeclarations().stream().map(Shapes::of).toList());
    }

    @Test
    void theCaseStudyHasNoWarnings() {
        assertEquals(List.of(), ModelLoader.load(Models.CASE_STUDY).problems());
    }
}
