package org.fase.analysis.source;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.lowering.CallGraph;
import org.fase.analysis.lowering.Lowering;
import org.fase.analysis.runtime.RunContext;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.LoadedModel;

/** Turns process expressions of a model, with values for its constants, into processes. */
record WrittenProcesses(LoadedModel model, CallGraph callGraph, Evaluator evaluator) {
    /** Functions, lists and the constants that have no value are left out; the last are an error only where they are used. */
    Map<String, Long> constants() {
        return Collections.unmodifiableMap(evaluator.integers(model.constants().values()));
    }

    WrittenProcess of(String name, org.fase.dsl.pafas.Term syntax, List<String> warnings) {
        return written(name, List.of(syntax), warnings, lowering -> lowering.process(syntax));
    }

    /** The paper's {@code P || O}. */
    WrittenProcess observed(
            String process, String observer, List<org.fase.dsl.pafas.Term> syntax, List<String> warnings) {
        return written(
                process + " || " + observer,
                syntax,
                warnings,
                lowering -> lowering.observed(syntax.get(0), syntax.get(1)));
    }

    Lowering lowering(RunContext context) {
        return new Lowering(evaluator, callGraph, context);
    }

    private WrittenProcess written(
            String name,
            List<? extends EObject> syntax,
            List<String> warnings,
            Function<Lowering, org.fase.analysis.term.Term> term) {
        Map<String, Long> constants = constants();
        return new WrittenProcess(
                name, model.file(), constants, UsedConstants.of(syntax, constants), warnings, context -> {
                    Lowering lowering = lowering(context);
                    return new ProcessTerm(lowering.terms(), term.apply(lowering));
                });
    }
}
