package org.fase.analysis.semantics.algorithm;

import java.util.Set;
import java.util.function.Function;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.semantics.term.Definition;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** The definition of one component, whose only parameter is the number of its state. A state's term is made when it is first unfolded. */
final class NumberedStates<S> implements Definition {
    private final String name;
    private final SourceRange range;
    private final Set<String> urgentNames;
    private final Function<S, Term> body;
    private final Numbering<S> states = new Numbering<>();

    NumberedStates(String name, SourceRange range, Set<String> urgentNames, Function<S, Term> body) {
        this.name = name;
        this.range = range;
        this.urgentNames = urgentNames;
        this.body = body;
    }

    Term call(S state, Terms terms) {
        return terms.call(this, new long[] {states.add(state)});
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public SourceRange range() {
        return range;
    }

    @Override
    public Term instantiate(long[] arguments) {
        return body.apply(states.get((int) arguments[0]));
    }

    @Override
    public Set<String> urgentNames() {
        return urgentNames;
    }

    @Override
    public Set<String> imageNames() {
        return Set.of();
    }

    @Override
    public boolean reachesParallel() {
        return false;
    }
}
