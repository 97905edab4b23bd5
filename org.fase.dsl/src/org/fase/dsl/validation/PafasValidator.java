package org.fase.dsl.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource.Diagnostic;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Check;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.SourceText;

/** Gives the loader's problems to Xtext's and EMF's validation, so that {@link ModelChecks} is the one set of rules. */
public class PafasValidator extends AbstractPafasValidator {
    @Check
    public void checkModel(Model model) {
        URI uri = model.eResource().getURI();
        Path file = Path.of(uri.isFile() ? uri.toFileString() : uri.lastSegment());
        Map<Path, String> text = Map.of(file, SourceText.of(model).text());
        LoadedModel loaded = ModelLoader.load(file, text, InputLimits.DEFAULT, CancelIndicator.NullImpl);
        List<String> syntaxErrors = model.eResource().getErrors().stream()
                .map(Diagnostic::getMessage)
                .toList();
        for (ModelProblem problem : loaded.problems()) {
            if (problem.position().file().equals(loaded.file()) && !syntaxErrors.contains(problem.message())) {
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
