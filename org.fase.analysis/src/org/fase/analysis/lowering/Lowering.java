package org.fase.analysis.lowering;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.ActionSet;
import org.fase.analysis.term.Definition;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.ProcessCall;
import org.fase.dsl.source.Positions;

/** The way from a checked EMF model to terms. A definition is lowered when a call of it is first unfolded. */
public final class Lowering {
    private final Terms terms;
    private final CallGraph callGraph;
    private final Expressions expressions;
    private final TermLowering bodies;
    private final Map<EObject, Definition> definitions = new HashMap<>();

    public Lowering(Evaluator evaluator, CallGraph callGraph, RunContext context) {
        this.terms = new Terms(context);
        this.callGraph = callGraph;
        this.expressions = new Expressions(evaluator);
        this.bodies = new TermLowering(terms, expressions, this::call, context);
    }

    public Terms terms() {
        return terms;
    }

    public Term process(ProcessCall call) {
        return call(call.definition(), expressions.integers(call.arguments(), Bindings.EMPTY));
    }

    /** The paper's {@code P || O}. */
    public Term observed(ProcessCall process, ProcessCall observer) {
        return terms.parallel(
                process(process), ActionSet.ALL_BUT_OMEGA, process(observer), new SyntaxOrigin(observer.definition()));
    }

    private Term call(org.fase.dsl.pafas.Definition syntax, long[] arguments) {
        return terms.call(definitions.computeIfAbsent(syntax, key -> new WrittenDefinition(syntax)), arguments);
    }

    private final class WrittenDefinition implements Definition {
        private final org.fase.dsl.pafas.Definition syntax;

        WrittenDefinition(org.fase.dsl.pafas.Definition syntax) {
            this.syntax = syntax;
        }

        @Override
        public String name() {
            return syntax.getName();
        }

        @Override
        public SourceRange range() {
            return SyntaxOrigin.rangeOf(Positions.ofName(syntax));
        }

        @Override
        public Term instantiate(long[] arguments) {
            Bindings bindings = Bindings.EMPTY;
            for (int index = 0; index < arguments.length; index++) {
                bindings = bindings.with(syntax.getParameters().get(index), arguments[index]);
            }
            return bodies.lower(syntax.getBody(), bindings);
        }

        @Override
        public boolean reachesUrgentPrefix() {
            return callGraph.reachesUrgentPrefix(syntax);
        }

        @Override
        public boolean reachesParallel() {
            return callGraph.reachesParallel(syntax);
        }
    }
}
