package org.fase.dsl.ide.index;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.validation.LowerCaseCalls;

/**
 * Finds the uses of a process or set whose name was written in lower case. The grammar has read them as actions, so
 * they are the actions of that name that stand where the process or set could.
 */
final class LowerCaseUses {
    private LowerCaseUses() {}

    /** The names of the uses in the declaration's own file. */
    static List<Span> of(Named misnamed) {
        if (misnamed instanceof AlgorithmProcess) {
            return List.of();
        }
        EObject scope = misnamed instanceof Recursion ? misnamed : EcoreUtil.getRootContainer(misnamed);
        List<EObject> uses = new ArrayList<>();
        for (EObject element : Contents.of(scope, EObject.class)) {
            if (element instanceof Action action && misnamed.getName().equals(action.getName())) {
                if (misnamed instanceof NamedSet) {
                    // There is such an action, so a set may well hold it.
                    return List.of();
                }
                if (isCall(action, misnamed)) {
                    uses.add(action);
                }
            } else if (misnamed instanceof NamedSet
                    && element instanceof ActionPattern pattern
                    && misnamed.getName().equals(pattern.getName())
                    && pattern.getIndices().isEmpty()
                    && !EcoreUtil.isAncestor(misnamed, pattern)) {
                uses.add(pattern);
            }
        }
        return uses.stream().map(use -> Span.of(Positions.ofName(use))).toList();
    }

    private static boolean isCall(Action action, Named process) {
        // In done = done; the action is meant, since a call would be unguarded.
        boolean isWholeBody = action.eContainer().eContainer() == process
                && action.eContainer().eContents().size() == 1;
        return LowerCaseCalls.standsLikeCall(action)
                && !isWholeBody
                && action.getIndices().size() == Binders.parametersOf(process).size();
    }
}
