package org.fase.analysis.semantics.lowering;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.pafas.Algorithm;

/** Gives the term that the name of an algorithm stands for. */
public interface AlgorithmLowering {
    /** @param madeUrgent a statement whose steps are to take no time, however it is written */
    Term lower(Algorithm algorithm, Terms terms, Optional<EObject> madeUrgent, RunContext context);
}
