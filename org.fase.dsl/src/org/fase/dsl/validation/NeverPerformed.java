package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.threads.CancelCheck;

/** Warns of an action in a synchronisation, hiding, relabelling or assertion that an operand can never perform. */
final class NeverPerformed implements ActionUses {
    /** Terms and sets times watched actions. Beyond it the bit sets would cost more than a warning is worth. */
    private static final long MOST_BITS = 1L << 30;

    private final WatchedActions watched;
    private final ModelProblems problems;
    /** The numbers of indices that each name has in prefixes, in reads and as a new name. */
    private final Map<String, Set<Integer>> performed = new LinkedHashMap<>();

    private NeverPerformed(WatchedActions watched, List<EObject> elements, ModelProblems problems) {
        this.watched = watched;
        this.problems = problems;
        for (EObject element : elements) {
            if (element instanceof Action action) {
                notePerformed(action.getName(), action.getIndices().size());
            } else if (element instanceof Read read) {
                ActionPatterns.of(read.getSet())
                        .forEach(each ->
                                notePerformed(each.getName(), each.getIndices().size()));
            }
        }
    }

    private void notePerformed(String name, int indices) {
        if (name != null) {
            performed.computeIfAbsent(name, absent -> new TreeSet<>()).add(indices);
        }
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
        WatchedActions watched = new WatchedActions(elements);
        if (watched.count() > 0 && bitSets * watched.count() <= MOST_BITS) {
            watched.expand(sets.components());
            new NeverPerformed(watched, elements, problems)
                    .check(checked, new Alphabets(watched, elements, doubtful, cancel), cancel);
        }
    }

    private void check(List<EObject> checked, Alphabets alphabets, CancelIndicator cancel) {
        for (EObject element : checked) {
            CancelCheck.stopIfCancelled(cancel);
            if (element instanceof Callable process && alphabets.ofProcess(process) != null) {
                alphabets.of(Alphabets.bodyOf(process), this);
            }
            if (element instanceof Claim claim) {
                checkClaim(claim, alphabets);
            } else if (element instanceof Term term && term.eContainer() == null) {
                alphabets.of(term, this);
            }
        }
    }

    /** A mistyped action would make 'never' and 'answers' hold without saying anything of the model. */
    private void checkClaim(Claim claim, Alphabets alphabets) {
        BitSet subject = alphabets.of(claim.getProcess(), this);
        for (EObject part : claim.getProperty().eContents()) {
            if (part instanceof Term other) {
                alphabets.of(other, this);
            } else if (part instanceof ActionSet set) {
                for (SetMember member : set.getMembers()) {
                    if (watched.lacks(subject, member)) {
                        warn(member, "The process can never perform %s, so the assertion says nothing about it.");
                    }
                }
            }
        }
    }

    @Override
    public void synchronised(ActionSet set, BitSet left, BitSet right) {
        for (SetMember member : set.getMembers()) {
            boolean leftLacks = watched.lacks(left, member);
            boolean rightLacks = watched.lacks(right, member);
            if (leftLacks && rightLacks) {
                warn(member, "Neither operand can ever perform %s.");
            } else if (leftLacks || rightLacks) {
                String side = leftLacks ? "left" : "right";
                warn(member, "The " + side + " operand can never perform %s, so the other would wait for ever.");
            }
        }
    }

    @Override
    public void applied(SetMember member, BitSet operand) {
        if (watched.lacks(operand, member)) {
            warn(member, "The operand can never perform %s.");
        }
    }

    private void warn(SetMember member, String sentence) {
        if (member instanceof ActionPattern pattern) {
            warn(pattern, pattern.getName(), pattern.getIndices().size(), sentence);
        } else {
            String message = sentence.formatted("an action of " + Wording.quote(Positions.text(member)));
            problems.warning(Codes.NEVER_PERFORMED, message, Positions.of(member));
        }
    }

    private void warn(EObject action, String name, int indices, String sentence) {
        if (!problems.acceptsWarnings()) {
            return;
        }
        Set<Integer> counts = performed.getOrDefault(name, Set.of());
        Optional<String> nearest = counts.isEmpty() ? NearestName.of(name, performed.keySet()) : Optional.empty();
        String hint = counts.isEmpty() || counts.contains(indices)
                ? NearestName.hint(nearest)
                : " Elsewhere " + Wording.quote(name) + " has "
                        + Wording.count(counts.iterator().next(), "index", "indices") + ".";
        problems.warning(
                Codes.NEVER_PERFORMED,
                sentence.formatted(Wording.quote(Positions.text(action))) + hint,
                Positions.ofName(action),
                nearest.stream().toArray(String[]::new));
    }
}
