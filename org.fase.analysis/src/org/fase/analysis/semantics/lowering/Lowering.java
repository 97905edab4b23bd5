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
import org.fase.dsl.source.Positions;

/** The way from a checked EMF model to terms. A definition is lowered when a call of it is first unfolded. */
public final class Lowering {
    private final Terms terms;
    private final CallGraph callGraph;
    private final Expressions expressions;
    private final ActionLowering actions;
    private final TermLowering bodies;
    private final Optional<Action> madeUrgent;
    private final Map<EObject, Definition> definitions = new HashMap<>();

    public Lowering(Evaluator evaluator, CallGraph callGraph, RunContext context) {
        this(evaluator, callGraph, Optional.empty(), context);
    }

    /** @param madeUrgent a prefix to take as urgent however it is written */
    public Lowering(Evaluator evaluator, CallGraph callGraph, Optional<Action> madeUrgent, RunContext context) {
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

    private Term call(org.fase.dsl.pafas.Definition syntax, long[] arguments) {
        return terms.call(definitions.computeIfAbsent(syntax, key -> new WrittenDefinition(syntax)), arguments);
    }

    private final class WrittenDefinition implements Definition {
        private final org.fase.dsl.pafas.Definition syntax;
        private Set<String> urgentNames;
        private Set<String> imageNames;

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
        public Set<String> urgentNames() {
            if (urgentNames == null) {
                urgentNames = new HashSet<>(callGraph.urgentNames(syntax));
                madeUrgent.ifPresent(prefix -> urgentNames.add(prefix.getName()));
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
