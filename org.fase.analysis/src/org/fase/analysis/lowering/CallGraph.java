package org.fase.analysis.lowering;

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
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Parallel;

/** Which definitions mention which. */
public final class CallGraph {
    private final Map<Definition, List<Definition>> callers = new HashMap<>();
    private final Set<Definition> reachUrgentPrefix = new HashSet<>();
    private final Set<Definition> reachParallel = new HashSet<>();

    public CallGraph(Collection<Definition> definitions) {
        for (Definition definition : definitions) {
            for (EObject part : Contents.of(definition, EObject.class)) {
                if (part instanceof Call call
                        && call.getTarget() instanceof Definition called
                        && called != definition) {
                    callers.computeIfAbsent(called, key -> new ArrayList<>()).add(definition);
                } else if (part instanceof Action action && action.isUrgent()) {
                    reachUrgentPrefix.add(definition);
                } else if (part instanceof Parallel || part instanceof IndexedParallel) {
                    reachParallel.add(definition);
                }
            }
        }
        addCallers(reachUrgentPrefix);
        addCallers(reachParallel);
    }

    private void addCallers(Set<Definition> found) {
        Deque<Definition> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            callers.getOrDefault(open.remove(), List.of()).stream()
                    .filter(found::add)
                    .forEach(open::add);
        }
    }

    public boolean isUsedByAnother(Definition definition) {
        return callers.containsKey(definition);
    }

    boolean reachesUrgentPrefix(Definition definition) {
        return reachUrgentPrefix.contains(definition);
    }

    boolean reachesParallel(Definition definition) {
        return reachParallel.contains(definition);
    }
}
