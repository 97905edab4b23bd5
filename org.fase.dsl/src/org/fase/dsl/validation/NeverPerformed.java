package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.threads.CancelCheck;
import org.fase.dsl.validation.ActionUse.Kind;
import org.fase.dsl.validation.Misspellings.Hint;
import org.fase.dsl.validation.Misspellings.Performed;

/** Warns of an action in a synchronisation, hiding, relabelling, counter or assertion that an operand can never perform. */
final class NeverPerformed implements ActionUses {
    /** Terms and sets times watched actions. Beyond it the bit sets would cost more than a warning is worth. */
    private static final long MOST_BITS = 1L << 30;

    private final WatchedActions watched;
    private final ModelProblems problems;
    private final Misspellings misspellings;
    private final Alphabets alphabets;
    private final PostfixReach reach;
    private final NamedSetUses namedSets;
    private final CounterUses counters;

    private NeverPerformed(
            WatchedActions watched, Alphabets alphabets, List<EObject> elements, ModelProblems problems) {
        this.watched = watched;
        this.alphabets = alphabets;
        this.problems = problems;
        misspellings = new Misspellings(watched, elements);
        reach = new PostfixReach(watched, alphabets, problems);
        namedSets = new NamedSetUses(watched, misspellings, problems);
        counters = new CounterUses(watched, misspellings, problems);
    }

    /**
     * @param checked the elements to warn about
     * @param elements those, and all of the declarations without syntax errors
     * @param sets the dependencies among their constants and sets
     */
    static void check(
            List<EObject> checked,
            List<EObject> elements,
            Dependencies<Named> sets,
            Set<Named> doubtful,
            CancelIndicator cancel,
            ModelProblems problems) {
        long bitSets = 0;
        for (EObject element : elements) {
            bitSets += element instanceof Term || element instanceof NamedSet ? 1 : 0;
        }
        if (elements.stream().noneMatch(ActionPattern.class::isInstance)) {
            return;
        }
        WatchedActions watched = new WatchedActions(elements);
        if (bitSets * watched.count() <= MOST_BITS) {
            watched.expand(sets.components());
            new NeverPerformed(watched, new Alphabets(watched, elements, doubtful, cancel), elements, problems)
                    .check(checked, cancel);
        }
    }

    private void check(List<EObject> checked, CancelIndicator cancel) {
        reach.check(checked, cancel);
        for (EObject element : checked) {
            CancelCheck.stopIfCancelled(cancel);
            if (element instanceof Callable process
                    && !(process instanceof Algorithm)
                    && alphabets.ofProcess(process) != null) {
                alphabets.of(Alphabets.bodyOf(process), this);
            }
            if (element instanceof Claim claim) {
                checkClaim(claim);
            } else if (element instanceof SetReference set && set.eContainer().eContainer() instanceof Counter) {
                // The other uses of the set must not take a member for needless that a counter may need.
                namedSets.add(new ActionUse(set, Kind.ASSERTED, new BitSet(), new BitSet()).ofUnknownOperands());
            } else if (element instanceof Term term && term.eContainer() == null) {
                alphabets.of(term, this);
            }
        }
        namedSets.check(cancel);
    }

    /** A mistyped action would make 'never' and 'answers' hold without saying anything of the model. */
    private void checkClaim(Claim claim) {
        BitSet subject = alphabets.of(claim.getProcess(), this);
        // An error may hide a counter, or the process that performs its action.
        if (!problems.hasErrors()) {
            counters.check(claim, subject);
        }
        for (EObject part : claim.getProperty().eContents()) {
            if (part instanceof Term other) {
                alphabets.of(other, this);
            } else if (part instanceof ActionSet set) {
                set.getMembers().forEach(member -> check(new ActionUse(member, Kind.ASSERTED, subject, subject)));
            }
        }
    }

    @Override
    public void synchronised(ActionSet set, BitSet left, BitSet right) {
        set.getMembers().forEach(member -> check(new ActionUse(member, Kind.SYNCHRONISED, left, right)));
    }

    @Override
    public void applied(SetMember member, BitSet operand) {
        check(new ActionUse(member, Kind.APPLIED, operand, operand));
    }

    private void check(ActionUse found) {
        ActionUse use = reach.explains(found.member()) ? found.ofUnknownOperands() : found;
        if (!(use.member() instanceof ActionPattern pattern)) {
            namedSets.add(use);
        } else if (!use.allPerform(watched.actions(pattern)) && problems.acceptsWarnings()) {
            warn(pattern, use);
        }
    }

    private void warn(ActionPattern pattern, ActionUse use) {
        BitSet action = watched.actions(pattern);
        Hint hint = misspellings.forMember(pattern);
        List<Performed> strays = misspellings.places(pattern).isEmpty()
                ? List.of()
                : misspellings.strayLike(pattern, use.performedInstead(action));
        problems.warning(
                Codes.NEVER_PERFORMED,
                use.complaint(action, Wording.quote(Positions.text(pattern)))
                        + (strays.isEmpty() ? hint.sentence() : Misspellings.pointTo(strays.get(0), pattern)),
                Positions.ofName(pattern),
                hint.data());
    }
}
