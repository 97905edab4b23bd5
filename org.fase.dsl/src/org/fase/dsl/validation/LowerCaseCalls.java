package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Prefixes;

/**
 * Warns of {@code Cell = in.out.cell}, which is valid but stops after an action "cell". A name is suspect if a
 * process has it but for the initial, and it stands only where a process could.
 */
public final class LowerCaseCalls {
    private LowerCaseCalls() {}

    static void check(List<EObject> elements, ModelProblems problems) {
        List<Action> suspects = new ArrayList<>();
        Set<String> certainActions = new HashSet<>(Set.of(Spelling.TAU, Spelling.OMEGA));
        for (EObject element : elements) {
            if (element instanceof ActionPattern pattern) {
                certainActions.add(pattern.getName());
            } else if (element instanceof Action action && couldBeCall(action)) {
                suspects.add(action);
            } else if (element instanceof Action action) {
                certainActions.add(action.getName());
            }
        }
        for (Action action : suspects) {
            String process = Spelling.capitalised(action.getName());
            boolean isAsserted = isAsserted(action);
            boolean suspect =
                    (isAsserted || !certainActions.contains(action.getName())) && !process.equals(action.getName());
            if (suspect && ModelFile.of(action).knowsProcess(process, action)) {
                String message = Wording.quote(action.getName()) + " is an action, since it starts with a lower-case"
                        + " letter. Write " + Wording.quote(process) + " for the process, or add '.nil' to the action.";
                if (isAsserted) {
                    problems.error(Codes.FOREIGN_NOTATION, message, Positions.ofName(action), process);
                } else {
                    problems.warning(Codes.FOREIGN_NOTATION, message, Positions.ofName(action), process);
                }
            }
        }
    }

    /** Whether the action is all of a process in an assertion, whose verdict would then be about the wrong thing. */
    private static boolean isAsserted(Action action) {
        Prefix prefix = (Prefix) action.eContainer();
        return prefix.getActions().size() == 1
                && (prefix.eContainer() instanceof Claim || prefix.eContainer() instanceof Property);
    }

    /** Whether a process name could take the action's place: it ends a chain of prefixes, and has no time of its own. */
    public static boolean standsLikeCall(Action action) {
        return action.eContainer() instanceof Prefix prefix
                && prefix.getNext() == null
                && Prefixes.isPlain(action)
                && prefix.getActions().get(prefix.getActions().size() - 1) == action;
    }

    private static boolean couldBeCall(Action action) {
        boolean namesItsDefinition = action.eContainer() instanceof Prefix prefix
                && prefix.getActions().size() == 1
                && prefix.eContainer() instanceof Definition definition
                && definition.getName().equalsIgnoreCase(action.getName());
        return standsLikeCall(action) && !namesItsDefinition;
    }
}
