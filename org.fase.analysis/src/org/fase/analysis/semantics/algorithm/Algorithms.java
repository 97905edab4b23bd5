package org.fase.analysis.semantics.algorithm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.lowering.AlgorithmLowering;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Algorithm;

/** The algorithms of a model with values for its constants. Each is translated when it is first used. Threads may share this. */
public final class Algorithms implements AlgorithmLowering {
    private final Evaluator evaluator;
    private final Map<Algorithm, TranslatedAlgorithm> translated = new HashMap<>();

    public Algorithms(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public synchronized TranslatedAlgorithm of(Algorithm algorithm, RunContext context) {
        try {
            return translated.computeIfAbsent(
                    algorithm,
                    key -> new TranslatedAlgorithm(new Declarations(algorithm, evaluator, context), context));
        } catch (EvaluationException failure) {
            throw SyntaxOrigin.inputError(failure);
        }
    }

    @Override
    public Term lower(Algorithm algorithm, Terms terms, Optional<EObject> madeUrgent, RunContext context) {
        TranslatedAlgorithm translation = of(algorithm, context);
        return new AlgorithmTerms(translation, translation.repertoire(context), terms, madeUrgent, context).whole();
    }
}
