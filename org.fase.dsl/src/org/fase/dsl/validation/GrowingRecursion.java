package org.fase.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;

/**
 * Warns of a cycle of calls through an operand of a parallel operator, as in {@code Inf = in.(Inf ||| out)}. Each round
 * leaves that operator behind, so the process has infinitely many states unless a partner stops it. A call under a
 * condition on a parameter is left out, since the parameter may count down.
 */
final class GrowingRecursion {
    private GrowingRecursion() {}

    /** @param unguarded the processes that already have an error for their recursion */
    static void check(List<CallSite> sites, Set<Callable> unguarded, ModelProblems problems) {
        List<CallSite> unbounded = sites.stream()
                .filter(site -> !unguarded.contains(site.caller()) && isUnbounded(site))
                .toList();
        if (unbounded.stream().noneMatch(CallSite::inParallel)) {
            return;
        }
        Dependencies<Callable> calls = new Dependencies<>();
        unbounded.forEach(site -> calls.add(site.caller(), site.callee()));
        Map<Callable, Callable> leaders = new HashMap<>();
        for (List<Callable> component : calls.components()) {
            component.forEach(process -> leaders.put(process, component.get(0)));
        }
        Set<Callable> reported = new HashSet<>();
        for (CallSite site : unbounded) {
            Callable leader = leaders.get(site.caller());
            if (site.inParallel() && leader == leaders.get(site.callee()) && reported.add(leader)) {
                String message =
                        Wording.quote(site.caller().getName()) + " can keep growing: it comes back to itself inside a"
                                + " parallel operator, so each round adds an operand and there may be infinitely many states."
                                + " Count with a parameter that has a limit, or start a fixed number of operands with par.";
                problems.warning(Codes.GROWING_RECURSION, message, Positions.ofName(site.place()));
            }
        }
    }

    /** Whether no change of a parameter can keep the call from being reached again. */
    private static boolean isUnbounded(CallSite site) {
        if (!site.conditional()
                || site.repeats()
                || site.place() instanceof Call && site.callee() instanceof Recursion) {
            return true;
        }
        return Binders.parametersOf(EcoreUtil2.getContainerOfType(site.place(), Definition.class))
                .isEmpty();
    }
}
