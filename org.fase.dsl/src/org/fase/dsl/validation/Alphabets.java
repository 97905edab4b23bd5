package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.threads.CancelCheck;

/**
 * The watched actions that each process might perform. An alphabet may be too large but never too small: conditions
 * are ignored, and processes that call each other share one, which keeps the time linear.
 */
final class Alphabets {
    /** Only a long chain of relabellings within a recursion needs more than two or three. */
    private static final int MOST_ROUNDS = 16;

    private final WatchedActions watched;
    private final Map<Callable, BitSet> alphabets = new HashMap<>();

    /** Works out the alphabets of the processes among the elements. */
    Alphabets(WatchedActions watched, List<EObject> elements, Set<Named> doubtful, CancelIndicator cancel) {
        this.watched = watched;
        for (List<Callable> component : calls(elements, doubtful).components()) {
            CancelCheck.stopIfCancelled(cancel);
            solve(component);
        }
    }

    /** The alphabet of a term. The listener hears of the sets and relabellings in it, but not within a 'rec'. */
    BitSet of(Term term, ActionUses listener) {
        return new AlphabetCollector(this, watched, listener, new BitSet()).visit(term);
    }

    /** Null if an error hides the process. */
    BitSet ofProcess(Callable process) {
        return alphabets.get(process);
    }

    static Term bodyOf(Callable process) {
        return process instanceof Definition named ? named.getBody() : ((Recursion) process).getBody();
    }

    private static Dependencies<Callable> calls(List<EObject> elements, Set<Named> doubtful) {
        Dependencies<Callable> calls = new Dependencies<>();
        for (EObject element : elements) {
            if (element instanceof Definition definition && !doubtful.contains(definition)) {
                calls.add(definition);
            } else if (element instanceof Recursion || element instanceof Call) {
                Callable callee = element instanceof Call call ? call.getTarget() : (Recursion) element;
                Callable caller = EcoreUtil2.getContainerOfType(element.eContainer(), Callable.class);
                if (callee == null || doubtful.contains(callee)) {
                    continue;
                }
                if (caller == null) {
                    calls.add(callee);
                } else if (!doubtful.contains(caller)) {
                    calls.add(caller, callee);
                }
            }
        }
        return calls;
    }

    private void solve(List<Callable> component) {
        BitSet shared = new BitSet();
        for (Callable process : component) {
            alphabets.put(process, shared);
        }
        AlphabetCollector collector = new AlphabetCollector(this, watched, ActionUses.IGNORED, shared);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = shared.cardinality();
            for (Callable process : component) {
                if (process instanceof Algorithm) {
                    Contents.of(process, Action.class).forEach(action -> shared.set(watched.bit(action)));
                } else {
                    collector.visit(bodyOf(process));
                }
            }
            if (shared.cardinality() == before) {
                return;
            }
        }
        shared.set(WatchedActions.UNKNOWN);
    }
}
