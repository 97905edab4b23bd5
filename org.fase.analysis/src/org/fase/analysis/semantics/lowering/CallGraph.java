package org.fase.analysis.semantics.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.syntax.ActionPatterns;

/** Which definitions and algorithms mention which, and what the text of a definition and those that it leads to holds. */
public final class CallGraph {
    private final Map<Callable, List<Callable>> callers = new HashMap<>();
    private final Map<Callable, List<Callable>> callees = new HashMap<>();
    private final Map<Callable, Set<String>> ownUrgentNames = new HashMap<>();
    private final Map<Callable, Set<String>> ownImageNames = new HashMap<>();
    private final Set<Callable> reachUrgentPrefix;
    private final Set<Callable> reachParallel;

    public CallGraph(Collection<Callable> definitions) {
        Set<Callable> withParallel = new HashSet<>();
        for (Callable definition : definitions) {
            for (EObject part : Contents.of(definition, EObject.class)) {
                if (part instanceof Call call
                        && call.getTarget() instanceof Declaration
                        && call.getTarget() != definition) {
                    Callable called = call.getTarget();
                    callers.computeIfAbsent(called, key -> new ArrayList<>()).add(definition);
                    callees.computeIfAbsent(definition, key -> new ArrayList<>())
                            .add(called);
                } else if (part instanceof Action action && (mayBeUrgent(action) || definition instanceof Algorithm)) {
                    note(ownUrgentNames, definition, action.getName());
                } else if (part instanceof Read read && read.isUrgent()) {
                    ActionPatterns.of(read.getSet())
                            .forEach(pattern -> note(ownUrgentNames, definition, pattern.getName()));
                } else if (part instanceof Renaming renaming) {
                    note(ownImageNames, definition, renaming.getTo().getName());
                } else if (part instanceof Algorithm || part instanceof Parallel || part instanceof IndexedParallel) {
                    withParallel.add(definition);
                }
            }
        }
        this.reachUrgentPrefix = closure(ownUrgentNames.keySet(), callers);
        this.reachParallel = closure(withParallel, callers);
    }

    public boolean isUsedByAnother(Callable definition) {
        return callers.containsKey(definition);
    }

    Set<String> urgentNames(Callable definition) {
        return reachUrgentPrefix.contains(definition) ? reachedNames(definition, ownUrgentNames) : Set.of();
    }

    Set<String> imageNames(Callable definition) {
        return reachedNames(definition, ownImageNames);
    }

    boolean reachesParallel(Callable definition) {
        return reachParallel.contains(definition);
    }

    /** A bound that is computed may come out as 0. */
    private static boolean mayBeUrgent(Action action) {
        if (action.getBound() == null) {
            return action.isUrgent();
        }
        return !(action.getBound() instanceof Literal literal) || literal.getValue() == 0;
    }

    private static void note(Map<Callable, Set<String>> names, Callable definition, String name) {
        names.computeIfAbsent(definition, key -> new HashSet<>()).add(name);
    }

    private Set<String> reachedNames(Callable start, Map<Callable, Set<String>> ownNames) {
        Set<String> names = new HashSet<>();
        closure(Set.of(start), callees).forEach(reached -> names.addAll(ownNames.getOrDefault(reached, Set.of())));
        return names;
    }

    private static Set<Callable> closure(Set<Callable> start, Map<Callable, List<Callable>> edges) {
        Set<Callable> found = new HashSet<>(start);
        Deque<Callable> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            edges.getOrDefault(open.remove(), List.of()).stream()
                    .filter(found::add)
                    .forEach(open::add);
        }
        return found;
    }
}
