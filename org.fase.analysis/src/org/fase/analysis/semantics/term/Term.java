package org.fase.analysis.semantics.term;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A PAFAS term with its urgency marks. {@link Terms} keeps one object for each, so terms compare by identity once
 * made. Each subclass holds the rules of one operator, and sees only its direct operands; {@link BottomUp} does the
 * walking. The comments name the paper's rules: Pref_a1 or Sum_a for actions, Pref_r1 or Sum_r for refusals. The
 * fields remember what has been derived.
 */
public abstract sealed class Term permits Atom, Prefix, ReadPrefix, Choice, Parallel, Relabelled, Recursion {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** What the hashes of larger terms are made from: hashes of hashes would start to repeat along a deep term. */
    int number;

    Term unfolded;
    Term delayed;
    List<Move> moves;
    /** The first name that unfolded to this term. */
    Call name;

    /** See {@link TermDigest}. */
    long digest;

    private final int hash;
    private final Set<String> freeVariables;

    Term(int hash, Set<String> freeVariables) {
        this.hash = hash;
        this.freeVariables = freeVariables;
    }

    static int mix(int first, int second) {
        int product = (Integer.rotateLeft(first * GOLDEN_RATIO, 15) + second) * GOLDEN_RATIO;
        return product ^ product >>> 16;
    }

    static Set<String> freeVariablesOf(Term left, Term right) {
        if (left.freeVariables.containsAll(right.freeVariables)) {
            return left.freeVariables;
        }
        Set<String> union = new HashSet<>(left.freeVariables);
        union.addAll(right.freeVariables);
        return union;
    }

    Set<String> freeVariables() {
        return freeVariables;
    }

    public abstract List<Term> operands();

    /** The operands that are not under a prefix. */
    List<Term> activeOperands() {
        return operands();
    }

    /** The same operator on other operands. */
    abstract Term with(List<Term> operands, Terms terms);

    /** The terms whose moves {@link #deriveMoves} reads. */
    List<Term> premises() {
        return activeOperands();
    }

    /** The action rules. Only unfolded terms have moves. */
    abstract List<Move> deriveMoves(Terms terms);

    /**
     * The conclusion of the refusal rules: the term after one or more time steps, given its active operands after them.
     * What can be refused follows from the moves; see {@link Move}.
     */
    abstract Term afterTimeSteps(long units, List<Term> operands, Terms terms);

    abstract <R> R accept(OperatorVisitor<R> visitor);

    /** Whether the other term, of the same class, has the same attributes and the very same operands. */
    abstract boolean hasPartsOf(Term other);

    @Override
    public final boolean equals(Object other) {
        return this == other
                || other instanceof Term term && hash == term.hash && getClass() == term.getClass() && hasPartsOf(term);
    }

    @Override
    public final int hashCode() {
        return hash;
    }
}
