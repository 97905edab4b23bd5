package org.fase.analysis.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The paper's grammar of timed processes with bounds and reads, and names for its recursive equations. */
public sealed interface Term {
    Term NIL = new Nil();

    /** The rules cannot tell how summands are grouped, or whether nil is among them; such terms count as one. */
    static Term choice(Term left, Term right) {
        if (right instanceof Choice more) {
            return choice(choice(left, more.left()), more.right());
        }
        return left.equals(NIL) ? right : right.equals(NIL) ? left : new Choice(left, right);
    }

    /** Nested relabellings compose into one function, which is left out if it changes nothing. */
    static Term relabelled(Term term, Map<String, String> function) {
        Map<String, String> whole = new HashMap<>(function);
        Term operand = term;
        if (term instanceof Relabelled inner) {
            inner.function().forEach((action, image) -> whole.put(action, function.getOrDefault(image, image)));
            operand = inner.term();
        }
        whole.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        return whole.isEmpty() ? operand : new Relabelled(operand, whole);
    }

    record Nil() implements Term {}

    /** The bound is 0 for the paper's urgent prefix, 1 for its lazy one, and {@link #NO_BOUND} for {@code a<*>}. */
    record Prefix(String action, long bound, Term next) implements Term {
        static final long NO_BOUND = -1;
    }

    record Read(Set<String> actions, boolean urgent, Term body) implements Term {}

    record Choice(Term left, Term right) implements Term {}

    record Parallel(Term left, Synchronisation on, Term right) implements Term {}

    /** The function holds only the actions it changes. */
    record Relabelled(Term term, Map<String, String> function) implements Term {}

    record Name(String name, List<Long> arguments) implements Term {}

    /** An algorithm, which has got so far. */
    record Running(Interpreter.State state) implements Term {}

    record Rec(Term body) implements Term {}

    /** Bound by the rec that lies so many others further out, so that the names of variables play no part. */
    record Variable(int distance) implements Term {}

    /** The listed actions, or all the others. */
    record Synchronisation(Set<String> listed, boolean complement) {
        public static final Synchronisation ALL_BUT_OMEGA = new Synchronisation(Set.of("omega", "tau"), true);

        boolean contains(String action) {
            return listed.contains(action) != complement;
        }
    }
}
