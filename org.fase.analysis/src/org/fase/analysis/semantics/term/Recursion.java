package org.fase.analysis.semantics.term;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code rec X. P}: behaves as P with the whole term in place of X. */
final class Recursion extends Term {
    final String variable;
    final Term body;
    final Origin origin;

    Recursion(String variable, Term body, Origin origin) {
        super(mix(body.number, variable.hashCode()), without(body.freeVariables(), variable));
        this.variable = variable;
        this.body = body;
        this.origin = origin;
    }

    private static Set<String> without(Set<String> variables, String bound) {
        return variables.stream().filter(free -> !free.equals(bound)).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public List<Term> operands() {
        return List.of(body);
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return terms.recursion(variable, operands.get(0), origin);
    }

    /** The premise of Rec_a and Rec_r. Only closed terms are unrolled, so no variable can be captured. */
    Term unroll(Terms terms) {
        Map<Term, Term> replaced = new IdentityHashMap<>();
        replaced.put(terms.variable(variable), this);
        BottomUp.walk(
                body,
                term -> replaced.containsKey(term) || !term.freeVariables().contains(variable),
                Term::operands,
                (term, operands) -> replaced.put(
                        term, term.with(BottomUp.map(operands, each -> replaced.getOrDefault(each, each)), terms)));
        return replaced.getOrDefault(body, body);
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        throw new IllegalStateException("a recursion has no moves before it is unrolled");
    }

    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        throw new IllegalStateException("a recursion has no time step before it is unrolled");
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.recursion(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Recursion recursion = (Recursion) other;
        return body == recursion.body && variable.equals(recursion.variable);
    }
}
