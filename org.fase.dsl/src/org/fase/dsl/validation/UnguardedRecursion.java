package org.fase.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.Positions;

/**
 * Finds the recursion that cannot end: a cycle of calls that pass no prefix and do not depend on a parameter, or a
 * process that calls itself with the values it has.
 */
final class UnguardedRecursion {
    private UnguardedRecursion() {}

    /** Returns the processes on the cycles that it has reported. */
    static Set<Callable> check(List<CallSite> sites, ModelProblems problems) {
        Dependencies<Callable> calls = new Dependencies<>();
        // A cycle is reported at the first of its processes in the text.
        sites.forEach(site -> calls.add(site.caller()));
        for (CallSite site : sites) {
            if (!site.guarded() && (!site.conditional() || site.repeats())) {
                calls.add(site.caller(), site.callee());
            }
        }
        Set<Callable> reported = new HashSet<>();
        for (List<Callable> cycle : calls.cycles()) {
            boolean reads = cycle.stream()
                    .anyMatch(process -> !Contents.of(process, Read.class).isEmpty());
            String message = "This recursion is unguarded: " + Cycles.describe(cycle)
                    + " passes no prefix such as 'a.' or 'tau.'."
                    + (reads ? " A read is no prefix, and needs no recursion: {a} |> nil offers a for ever." : "");
            problems.error(Codes.UNGUARDED_RECURSION, message, Positions.ofName(cycle.get(0)));
            reported.addAll(cycle);
        }
        return reported;
    }
}
