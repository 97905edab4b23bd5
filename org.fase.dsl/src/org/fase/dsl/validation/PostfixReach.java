package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.ParallelOperator;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.PostfixOperator;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Relabelling;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.threads.CancelCheck;

/**
 * Warns of {@code A ||{a} B / {a}}, where a hiding or relabelling takes the last operand alone but was meant for the
 * whole. Two things show that: it takes away an action that is synchronised, or it names one that only the operands
 * before it perform.
 */
final class PostfixReach {
    private final WatchedActions watched;
    private final Alphabets alphabets;
    private final ModelProblems problems;
    /** The sets and operators that the warnings concern. */
    private final Set<EObject> explained = new HashSet<>();

    /**
     * A parallel composition up to the operand in question.
     *
     * @param sets what is synchronised with that operand
     * @param partners the alphabet of the operands before it
     */
    private record Composition(Term start, List<ActionSet> sets, boolean synchronisesAll, BitSet partners) {}

    PostfixReach(WatchedActions watched, Alphabets alphabets, ModelProblems problems) {
        this.watched = watched;
        this.alphabets = alphabets;
        this.problems = problems;
    }

    /** A container must precede its parts. */
    void check(List<EObject> elements, CancelIndicator cancel) {
        for (EObject element : elements) {
            CancelCheck.stopIfCancelled(cancel);
            if (element instanceof Parallel parallel) {
                check(parallel);
            } else if (element instanceof IndexedParallel par) {
                check(par);
            }
        }
    }

    /** Whether a warning of this check accounts for whatever seems wrong with the member. */
    boolean explains(SetMember member) {
        return explained.contains(member.eContainer())
                || explained.contains(member.eContainer().eContainer());
    }

    private void check(Parallel parallel) {
        List<Term> operands = parallel.getOperands();
        BitSet partners = new BitSet();
        int collected = 0;
        for (int i = 1; i < operands.size(); i++) {
            Postfix postfix = Grouping.openEnd(operands.get(i), Postfix.class);
            if (postfix != null) {
                while (collected < i) {
                    partners.or(alphabets.of(operands.get(collected++), ActionUses.IGNORED));
                }
                ParallelOperator operator = parallel.getOperators().get(i - 1);
                List<ActionSet> sets = Stream.ofNullable(operator.getSet()).toList();
                boolean all = sets.isEmpty() && !operator.isInterleaving();
                check(postfix, operands.get(i), new Composition(operands.get(0), sets, all, partners));
            }
        }
    }

    /** The partners of an operand of a 'par' are its like. */
    private void check(IndexedParallel par) {
        Postfix postfix = Grouping.openEnd(par.getBody(), Postfix.class);
        List<ActionSet> sets = Stream.concat(Stream.ofNullable(par.getSet()), Stream.ofNullable(par.getSharing()))
                .toList();
        if (postfix != null && !sets.isEmpty()) {
            BitSet partners = alphabets.of(postfix.getOperand(), ActionUses.IGNORED);
            check(postfix, par, new Composition(par, sets, false, partners));
        }
    }

    /** @param operand what holds the postfix, and would be inside the parentheses */
    private void check(Postfix postfix, Term operand, Composition composition) {
        BitSet own = alphabets.of(postfix.getOperand(), ActionUses.IGNORED);
        List<PostfixOperator> operators = postfix.getOperators();
        if (own.get(WatchedActions.UNKNOWN)
                || composition.partners().get(WatchedActions.UNKNOWN)
                || explained.contains(operators.get(operators.size() - 1))) {
            return;
        }
        // For each new name, the last operator that gives it.
        Map<Integer, Integer> given = new HashMap<>();
        for (int i = 0; i < operators.size(); i++) {
            for (Renaming renaming : Contents.of(operators.get(i), Renaming.class)) {
                given.put(watched.bit(renaming.getTo()), i);
            }
        }
        for (int i = firstMovable(operators, operand); i < operators.size(); i++) {
            for (ActionPattern taken : takenBy(operators.get(i))) {
                int bit = watched.bit(taken);
                if (!composition.partners().get(bit) || given.getOrDefault(bit, -1) >= i) {
                    continue;
                }
                boolean isPerformed = own.get(bit) || given.containsKey(bit);
                if (!isPerformed || isSynchronised(taken, operators.get(i), composition)) {
                    String fault = isPerformed ? "then cannot synchronise on " : "never performs ";
                    warn(postfix, i, composition, fault + Wording.quote(Positions.text(taken)));
                    return;
                }
            }
        }
    }

    /** An operator that uses an index of the operand belongs there, and so do those before it. */
    private static int firstMovable(List<PostfixOperator> operators, Term operand) {
        for (int i = operators.size() - 1; i >= 0; i--) {
            PostfixOperator operator = operators.get(i);
            for (Reference use : Contents.of(operator, Reference.class)) {
                EObject index = use.getTarget();
                if (index != null && EcoreUtil.isAncestor(operand, index) && !EcoreUtil.isAncestor(operator, index)) {
                    return i + 1;
                }
            }
        }
        return 0;
    }

    private static List<ActionPattern> takenBy(PostfixOperator operator) {
        if (operator instanceof Hiding hiding) {
            return ActionPatterns.of(hiding.getSet());
        }
        List<SetMember> members = new ArrayList<>();
        ((Relabelling) operator).getRenamings().forEach(renaming -> members.add(renaming.getFrom()));
        return ActionPatterns.of(members);
    }

    /**
     * Values of indices are not known here, so the overlap must show in the text. To rename a few of the synchronised
     * instances is a usual way to wire an operand, whereas to hide them is not.
     */
    private boolean isSynchronised(ActionPattern taken, PostfixOperator operator, Composition composition) {
        boolean takesEvery = WatchedActions.matchesEveryIndex(taken);
        if (composition.synchronisesAll()) {
            return takesEvery;
        }
        return composition.sets().stream()
                .flatMap(set -> ActionPatterns.of(set).stream())
                .filter(shared -> watched.bit(shared) == watched.bit(taken))
                .anyMatch(shared -> takesEvery
                        || indices(shared).equals(indices(taken))
                        || operator instanceof Hiding && WatchedActions.matchesEveryIndex(shared));
    }

    private static String indices(ActionPattern pattern) {
        return pattern.getIndices().stream()
                .map(index -> Positions.oneLineText(index).replace(" ", ""))
                .collect(Collectors.joining(","));
    }

    private void warn(Postfix postfix, int first, Composition composition, String consequence) {
        List<PostfixOperator> operators = postfix.getOperators();
        explained.addAll(operators.subList(first, operators.size()));
        explained.addAll(composition.sets());
        // The sets of a 'par' in between are behind the same operators.
        for (EObject outer = postfix; outer != composition.start() && !(outer instanceof Parallel); ) {
            outer = outer.eContainer();
            if (outer instanceof IndexedParallel par) {
                par.eContents().stream().filter(ActionSet.class::isInstance).forEach(explained::add);
            }
        }
        boolean hides = operators.get(first) instanceof Hiding;
        Position last = Positions.of(first == 0 ? postfix.getOperand() : operators.get(first - 1));
        Position start = Positions.of(postfix);
        int end = last.offset() + last.length();
        String taken = SourceText.of(postfix).text().substring(start.offset(), end);
        problems.warning(
                Codes.POSTFIX_REACH,
                (hides ? "'/'" : "This relabelling") + " takes " + Wording.quote(taken)
                        + " alone, which " + consequence + ". To " + (hides ? "hide in" : "relabel")
                        + " the whole parallel composition, put that in parentheses.",
                Positions.of(operators.get(first)),
                Integer.toString(Positions.of(composition.start()).offset()),
                Integer.toString(end));
    }
}
