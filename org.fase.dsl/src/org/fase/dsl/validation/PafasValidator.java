package org.fase.dsl.validation;

import java.nio.file.Path;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Check;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.LargeStack;

/** Gives {@link ModelChecks} to Xtext's and EMF's validation. They see a whole model, and each file gets its share. */
public class PafasValidator extends AbstractPafasValidator {
    @Check
    public void checkModel(Model model) {
        // A file that two models share is linked into one of them at a time.
        if (LinkedFiles.of(model).isStale()) {
            ((XtextResource) model.eResource()).relink();
        }
        Path file = SourceText.of(model).file();
        for (ModelProblem problem : LargeStack.call(() -> LinkedFiles.of(model).check(CancelIndicator.NullImpl))) {
            if (problem.position().file().equals(file)) {
                accept(problem, model);
            }
        }
    }

    private void accept(ModelProblem problem, Model model) {
        Position at = problem.position();
        String[] data = problem.data().toArray(String[]::new);
        if (problem.isError()) {
            acceptError(problem.message(), model, at.offset(), at.length(), problem.code(), data);
        } else {
            acceptWarning(problem.message(), model, at.offset(), at.length(), problem.code(), data);
        }
    }
}
