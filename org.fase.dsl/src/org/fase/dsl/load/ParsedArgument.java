package org.fase.dsl.load;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.problem.ModelProblem;

/** A linked and checked text from outside the model, with the warnings about it. */
public record ParsedArgument<T extends EObject>(T syntax, List<ModelProblem> warnings) {}
