package org.fase.analysis.semantics.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Definition;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.source.Positions;

/** The way from a checked EMF model to terms. A definition is lowered when a call of it is first unfolded. */
public final class Lowering {
    private final Terms terms;
    private final CallGraph callGraph;
    private final Expressions expressions;
    private final ActionLowering actions;
    private final TermLowering bodies;
    private final Optional<EObject> madeUrgent;
    private final AlgorithmLowering algorithms;
    private final RunContext context;
    private final Map<EObject, Definition> definitions = new HashMap<>();

    /** @param madeUrgent a prefix, or a statement of an algorithm, to take as urgent however it is written */
    public Lowering(
            Evaluator evaluator,
            CallGraph callGraph,
            AlgorithmLowering algorithms,
            Optional<EObject> madeUrgent,
            RunContext context) {
        this.algorithms = algorithms;
        this.context = context;
        this.terms = new Terms(context);
        this.callGraph = callGraph;
        this.madeUrgent = madeUrgent;
        this.expressions = new Expressions(evaluator);
        Ranges ranges = new Ranges(expressions, terms, context);
        this.actions = new ActionLowering(ranges);
        this.bodies = new TermLowering(ranges, actions, this::call, prefix -> prefix == madeUrgent.orElse(null));
    }

    public Terms terms() {
        return terms;
    }

    /** A process expression outside any definition, as in an assertion or a command's argument. */
    public Term process(org.fase.dsl.pafas.Term syntax) {
        return bodies.lower(syntax, Bindings.EMPTY);
    }

    /** The paper's {@code P || O}. */
    public Term observed(org.fase.dsl.pafas.Term process, org.fase.dsl.pafas.Term observer) {
        return terms.parallel(process(process), ActionSet.ALL_BUT_OMEGA, process(observer), new SyntaxOrigin(observer));
    }

    /** A set outside any definition. */
    public ActionSet set(org.fase.dsl.pafas.ActionSet syntax) {
        return set(syntax, Bindings.EMPTY);
    }

    /** A side of a counter, with values for its parameters. */
    public ActionSet set(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        return actions.set(syntax, bindings);
    }

    private Term call(Callable syntax, long[] arguments) {
        return terms.call(definitions.computeIfAbsent(syntax, key -> new WrittenDefinition(syntax)), arguments);
    }

    private final class WrittenDefinition implements Definition {
        private final Callable syntax;
        private Set<String> urgentNames;
        private Set<String> imageNames;

        WrittenDefinition(Callable syntax) {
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
            if (!(syntax instanceof org.fase.dsl.pafas.Definition definition)) {
                return algorithms.lower((Algorithm) syntax, terms, madeUrgent, context);
            }
            Bindings bindings = Bindings.EMPTY;
            for (int index = 0; index < arguments.length; index++) {
                bindings = bindings.with(definition.getParameters().get(index), arguments[index]);
            }
            return bodies.lower(definition.getBody(), bindings);
        }

        @Override
        public Set<String> urgentNames() {
            if (urgentNames == null) {
                urgentNames = new HashSet<>(callGraph.urgentNames(syntax));
                madeUrgent
                        .filter(Action.class::isInstance)
                        .ifPresent(prefix -> urgentNames.add(((Action) prefix).getName()));
            }
            return urgentNames;
        }

        @Override
        public Set<String> imageNames() {
            if (imageNames == null) {
                imageNames = callGraph.imageNames(syntax);
            }
            return imageNames;
        }

        @Override
        public boolean reachesParallel() {
            return callGraph.reachesParallel(syntax);
        }
    }
}
