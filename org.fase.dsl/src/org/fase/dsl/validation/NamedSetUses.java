package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.threads.CancelCheck;
import org.fase.dsl.validation.Misspellings.Hint;
import org.fase.dsl.validation.Misspellings.Performed;

/**
 * Warns of the members of named sets that an operand can never perform. A set may serve several processes, each of which
 * needs a part of it. So a member is judged by all its uses together, unless a similar name shows a slip.
 */
final class NamedSetUses {
    /** Uses times their members. Beyond it, each set is judged only as a whole. */
    private static final int MOST_PAIRS = 1 << 20;

    private final WatchedActions watched;
    private final Misspellings misspellings;
    private final ModelProblems problems;
    private final List<ActionUse> uses = new ArrayList<>();
    private final Map<NamedSet, List<ActionPattern>> members = new HashMap<>();
    /** The uses whose fault a warning has named already. */
    private final Set<EObject> explained = new HashSet<>();
    /** The members and actions that have a warning, which their other uses must not repeat. */
    private final Set<EObject> marked = new HashSet<>();

    NamedSetUses(WatchedActions watched, Misspellings misspellings, ModelProblems problems) {
        this.watched = watched;
        this.misspellings = misspellings;
        this.problems = problems;
    }

    /** The member of the use must be the name of a set. */
    void add(ActionUse use) {
        if (!watched.actions(use.member()).get(WatchedActions.UNKNOWN)) {
            uses.add(use.copy());
        }
    }

    void check(CancelIndicator cancel) {
        // An error may hide the very use that needs a member.
        Map<ActionPattern, List<ActionUse>> byMember = problems.hasErrors() ? Map.of() : byMember(cancel);
        byMember.forEach((member, all) -> {
            CancelCheck.stopIfCancelled(cancel);
            all.stream().filter(use -> lacks(use, member)).forEach(use -> warnOfSlip(member, use));
        });
        uses.forEach(this::checkWhole);
        byMember.forEach((member, all) -> {
            CancelCheck.stopIfCancelled(cancel);
            checkMember(member, all);
        });
    }

    private Map<ActionPattern, List<ActionUse>> byMember(CancelIndicator cancel) {
        Map<ActionPattern, List<ActionUse>> byMember = new LinkedHashMap<>();
        int pairs = 0;
        for (ActionUse use : uses) {
            CancelCheck.stopIfCancelled(cancel);
            List<ActionPattern> listed = members.computeIfAbsent(setOf(use), set -> ActionPatterns.of(set.getSet()));
            pairs += listed.size();
            if (pairs > MOST_PAIRS) {
                return Map.of();
            }
            listed.forEach(member -> byMember.computeIfAbsent(member, absent -> new ArrayList<>())
                    .add(use));
        }
        return byMember;
    }

    /** Warns if the operand performs something like the member. Of the two spellings, the one used nowhere else is wrong. */
    private void warnOfSlip(ActionPattern member, ActionUse use) {
        if (!problems.acceptsWarnings()) {
            return;
        }
        BitSet instead = use.performedInstead(watched.actions(member));
        if (misspellings.places(member).isEmpty()) {
            instead.andNot(watched.actions(use.member()));
            if (!misspellings.similar(member, instead).isEmpty()) {
                explained.add(use.member());
                warnOfMember(member, use);
            }
            return;
        }
        List<Performed> strays = misspellings.strayLike(member, instead);
        if (strays.isEmpty()) {
            return;
        }
        explained.add(use.member());
        Performed stray = strays.get(0);
        if (strays.size() > 1 || !Misspellings.inOneFile(stray.place(), use.member())) {
            warnAtUse(member, use, Misspellings.pointTo(stray, use.member()));
        } else if (marked.add(stray.place())) {
            Hint hint = Misspellings.forStray(stray, member);
            String message = Wording.quote(Positions.text(stray.place())) + " is not in the set " + nameOf(use)
                    + ", which is used " + Misspellings.where(use.member(), stray.place()) + ". "
                    + use.complaint(watched.actions(member), Wording.quote(Positions.text(member)))
                    + hint.sentence();
            problems.warning(Codes.NEVER_PERFORMED, message, Positions.ofName(stray.place()), hint.data());
        }
    }

    private void checkWhole(ActionUse use) {
        BitSet actions = watched.actions(use.member());
        if (!use.allPerform(actions) && explained.add(use.member())) {
            problems.warning(
                    Codes.NEVER_PERFORMED,
                    use.complaint(actions, "an action of " + nameOf(use)),
                    Positions.of(use.member()));
        }
    }

    private void checkMember(ActionPattern member, List<ActionUse> all) {
        BitSet action = watched.actions(member);
        List<ActionUse> fitting =
                all.stream().filter(use -> use.allPerform(action)).toList();
        boolean isNeeded = !fitting.isEmpty() || all.stream().anyMatch(use -> use.blocks(action));
        for (ActionUse use : all) {
            if (use.allPerform(action) || explained.contains(use.member()) || !problems.acceptsWarnings()) {
                continue;
            }
            if (use.blocks(action) && !isOfferedByLibrary(member, use) && !synchronisesApart(fitting, use)) {
                warnAtUse(member, use, "");
            } else if (!isNeeded && Misspellings.inOneFile(member, use.member())) {
                // The set of another file may have its uses in models that are not seen here.
                warnOfMember(member, use);
            }
        }
    }

    /** A library may offer more than one model needs. */
    private boolean isOfferedByLibrary(ActionPattern member, ActionUse use) {
        return !Misspellings.inOneFile(member, use.member())
                && misspellings.places(member).stream()
                        .anyMatch(each -> !Misspellings.inOneFile(each.place(), use.member()));
    }

    /** Whether another system synchronises on the member. A part of the same one does not count: it is blocked too. */
    private static boolean synchronisesApart(List<ActionUse> fitting, ActionUse blocked) {
        Parallel system = EcoreUtil2.getContainerOfType(blocked.member(), Parallel.class);
        return fitting.stream()
                .filter(use -> use.kind() == ActionUse.Kind.SYNCHRONISED)
                .map(use -> EcoreUtil2.getContainerOfType(use.member(), Parallel.class))
                .anyMatch(other -> !EcoreUtil.isAncestor(system, other) && !EcoreUtil.isAncestor(other, system));
    }

    /** The editor shows only the warnings of the open file, so that of an imported member stands at the use. */
    private void warnOfMember(ActionPattern member, ActionUse use) {
        if (!marked.add(member)) {
            return;
        }
        Hint hint = misspellings.forMember(member);
        if (Misspellings.inOneFile(member, use.member())) {
            String message = "The set " + nameOf(use) + " is used " + Misspellings.where(use.member(), member) + ". "
                    + use.complaint(watched.actions(member), Wording.quote(Positions.text(member)))
                    + hint.sentence();
            problems.warning(Codes.NEVER_PERFORMED, message, Positions.ofName(member), hint.data());
        } else {
            warnAtUse(member, use, hint.sentence());
        }
    }

    private void warnAtUse(ActionPattern member, ActionUse use, String hint) {
        String words = Wording.quote(Positions.text(member)) + " of the set " + nameOf(use)
                + (Misspellings.inOneFile(member, use.member())
                        ? ""
                        : " (" + Misspellings.where(member, use.member()) + ")");
        problems.warning(
                Codes.NEVER_PERFORMED,
                use.complaint(watched.actions(member), words) + hint,
                Positions.of(use.member()));
    }

    private boolean lacks(ActionUse use, ActionPattern member) {
        return !use.allPerform(watched.actions(member));
    }

    private static NamedSet setOf(ActionUse use) {
        return ((SetReference) use.member()).getTarget();
    }

    private static String nameOf(ActionUse use) {
        return Wording.quote(setOf(use).getName());
    }
}
