package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.validation.Misspellings.Hint;

/**
 * Warns of a counter that cannot count what it seems to, which would make 'always' hold without saying anything. A counter
 * may serve several processes, so each of them needs only some action of each side.
 */
final class CounterUses {
    private final WatchedActions watched;
    private final Misspellings misspellings;
    private final ModelProblems problems;
    /** The members that have a warning, which other assertions must not repeat. */
    private final Set<ActionPattern> marked = new HashSet<>();

    private final Map<ActionSet, List<ActionPattern>> members = new HashMap<>();

    CounterUses(WatchedActions watched, Misspellings misspellings, ModelProblems problems) {
        this.watched = watched;
        this.misspellings = misspellings;
        this.problems = problems;
    }

    /** Checks the counters in the claim's condition against the alphabet of its process. */
    void check(Claim claim, BitSet alphabet) {
        Set<Counter> seen = new HashSet<>();
        for (Reference use : Contents.of(claim.getProperty(), Reference.class)) {
            if (use.getTarget() instanceof Counter counter && seen.add(counter) && problems.acceptsWarnings()) {
                for (ActionSet side : EcoreUtil2.typeSelect(counter.eContents(), ActionSet.class)) {
                    if (!warnsOfSlip(side, use) && warnsOfLack(side, use, alphabet)) {
                        break;
                    }
                }
            }
        }
    }

    /** An action that nothing in the model performs is mistyped in the counter. */
    private boolean warnsOfSlip(ActionSet side, Reference use) {
        boolean warns = false;
        for (ActionPattern member : members.computeIfAbsent(side, ActionPatterns::of)) {
            // A library may count more than one model does.
            if (misspellings.places(member).isEmpty() && Misspellings.inOneFile(member, use)) {
                warns = true;
                if (marked.add(member)) {
                    Hint hint = misspellings.forMember(member);
                    String message = "No process performs " + Wording.quote(Positions.text(member)) + counts(use)
                            + hint.sentence();
                    problems.warning(Codes.NEVER_PERFORMED, message, Positions.ofName(member), hint.data());
                }
            }
        }
        return warns;
    }

    private boolean warnsOfLack(ActionSet side, Reference use, BitSet alphabet) {
        if (!WatchedActions.lacks(alphabet, watched.members(side.getMembers()).some())) {
            return false;
        }
        String hint = members.get(side).stream()
                .flatMap(member -> misspellings.strayLike(member, alphabet).stream())
                .findFirst()
                .map(stray -> Misspellings.pointTo(stray, use))
                .orElse("");
        String message = "The process can never perform " + Wording.quote(Positions.text(side)) + counts(use) + hint;
        problems.warning(Codes.NEVER_PERFORMED, message, Positions.ofName(use));
        return true;
    }

    private static String counts(Reference use) {
        return ", so the counter " + Wording.quote(use.getTarget().getName()) + " does not count it.";
    }
}
