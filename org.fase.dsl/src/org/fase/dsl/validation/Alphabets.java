package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.load.LargeStack;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.PostfixOperator;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Relabelling;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.Term;

/**
 * The watched actions that each process might perform. An alphabet may be too large but never too small: conditions
 * are ignored, and processes that call each other share one, which keeps the time linear.
 */
final class Alphabets {
    /** Only a long chain of relabellings within a recursion needs more than two or three. */
    private static final int MOST_ROUNDS = 16;

    private final WatchedActions watched;
    private final Map<Callable, BitSet> alphabets = new HashMap<>();
    private Uses uses = new Uses() {};

    /** Hears of each place that mentions actions, with the alphabets that it applies to. */
    interface Uses {
        default void synchronised(ActionSet set, BitSet left, BitSet right) {}

        default void applied(ActionSet set, BitSet operand) {}

        default void relabelled(Action from, BitSet operand) {}
    }

    Alphabets(WatchedActions watched) {
        this.watched = watched;
    }

    /** Solves the alphabets of the processes among the elements, and tells the listener of each use once. */
    void solve(List<EObject> elements, Set<Named> doubtful, CancelIndicator cancel, Uses listener) {
        List<List<Callable>> components = calls(elements, doubtful).components();
        for (List<Callable> component : components) {
            LargeStack.checkCancelled(cancel);
            solve(component);
        }
        uses = listener;
        for (List<Callable> component : components) {
            LargeStack.checkCancelled(cancel);
            addBodies(component, new BitSet());
        }
    }

    private static Dependencies<Callable> calls(List<EObject> elements, Set<Named> doubtful) {
        Dependencies<Callable> calls = new Dependencies<>();
        for (EObject element : elements) {
            if (element instanceof Definition definition && !doubtful.contains(definition)) {
                calls.add(definition);
            } else if (element instanceof Recursion || element instanceof Call) {
                Callable callee = element instanceof Call call ? call.getTarget() : (Recursion) element;
                Callable caller = EcoreUtil2.getContainerOfType(element.eContainer(), Callable.class);
                if (callee != null && !doubtful.contains(callee) && !doubtful.contains(caller)) {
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
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = shared.cardinality();
            addBodies(component, shared);
            if (shared.cardinality() == before) {
                return;
            }
        }
        shared.set(WatchedActions.UNKNOWN);
    }

    private void addBodies(List<Callable> processes, BitSet alphabet) {
        for (Callable process : processes) {
            add(process instanceof Definition named ? named.getBody() : ((Recursion) process).getBody(), alphabet);
        }
    }

    private BitSet of(Term term) {
        BitSet alphabet = new BitSet();
        add(term, alphabet);
        return alphabet;
    }

    private void add(Term term, BitSet alphabet) {
        if (term instanceof Call call) {
            addCalled(call.getTarget(), alphabet);
        } else if (term instanceof Recursion recursion) {
            addCalled(recursion, alphabet);
        } else if (term instanceof Parallel parallel) {
            alphabet.or(ofParallel(parallel));
        } else if (term instanceof Postfix postfix) {
            alphabet.or(ofPostfix(postfix));
        } else if (term instanceof IndexedParallel indexed && indexed.getSet() != null) {
            BitSet operand = of(indexed.getBody());
            uses.applied(indexed.getSet(), operand);
            alphabet.or(operand);
        } else {
            addParts(term, alphabet);
        }
    }

    private void addParts(Term term, BitSet alphabet) {
        for (EObject part : term.eContents()) {
            if (part instanceof Term inner) {
                add(inner, alphabet);
            } else if (term instanceof Prefix) {
                alphabet.set(watched.bit((Action) part));
            }
        }
    }

    private void addCalled(Callable process, BitSet alphabet) {
        BitSet known = alphabets.get(process);
        if (known == null) {
            alphabet.set(WatchedActions.UNKNOWN);
        } else {
            alphabet.or(known);
        }
    }

    private BitSet ofParallel(Parallel parallel) {
        List<Term> operands = parallel.getOperands();
        BitSet left = of(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            BitSet right = of(operands.get(i));
            ActionSet set = parallel.getOperators().get(i - 1).getSet();
            // Synchronising with nil is the way to block actions on purpose.
            boolean blocks = operands.get(i) instanceof NilProcess || i == 1 && operands.get(0) instanceof NilProcess;
            if (set != null && !blocks) {
                uses.synchronised(set, left, right);
            }
            left.or(right);
            if (set != null && blocks) {
                uses.applied(set, left);
            }
        }
        return left;
    }

    private BitSet ofPostfix(Postfix postfix) {
        BitSet alphabet = of(postfix.getOperand());
        for (PostfixOperator operator : postfix.getOperators()) {
            if (operator instanceof Hiding hiding) {
                uses.applied(hiding.getSet(), alphabet);
                alphabet.andNot(watched.members(hiding.getSet()).every());
            } else {
                relabel((Relabelling) operator, alphabet);
            }
        }
        return alphabet;
    }

    /** A new name counts even if the old one is never performed, so that one slip gives one warning. */
    private void relabel(Relabelling relabelling, BitSet alphabet) {
        for (Renaming renaming : relabelling.getRenamings()) {
            uses.relabelled(renaming.getFrom(), alphabet);
        }
        for (Renaming renaming : relabelling.getRenamings()) {
            if (renaming.getFrom().getIndices().isEmpty()) {
                alphabet.clear(watched.bit(renaming.getFrom()));
            }
        }
        for (Renaming renaming : relabelling.getRenamings()) {
            alphabet.set(watched.bit(renaming.getTo()));
        }
    }
}
