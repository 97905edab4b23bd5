package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.junit.jupiter.api.Test;

class CompatibilityTest {
    @Test
    void aModelOfTheFirstVersionKeepsItsMeaning() {
        var model = ModelLoader.load(Models.FIXTURE);
        assertEquals(
                List.of(Codes.GROWING_RECURSION),
                model.problems().stream().map(ModelProblem::code).toList());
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
