package org.fase.analysis.semantics.term;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.WrittenBound;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;

/**
 * Makes the terms of one process, one object for each, and derives their behaviour on demand. Three laws are applied on
 * the way: a summand nil is dropped, so is an empty read, and nested relabellings compose.
 * Not safe for use by several threads.
 */
public final class Terms {
    private static final long CHECK_EVERY = 1 << 13;

    /** What making and keeping a term or a move costs, on average. */
    private static final int WORK_EACH = 20;

    private static final int BYTES_EACH = 100;

    private final RunContext context;
    private final Numbering<Term> known = new Numbering<>();
    private final Map<Relabelling, Relabelling> functions = new HashMap<>();
    private final Map<List<Relabelling>, Relabelling> compositions = new HashMap<>();
    private final Term nil = new Nil(null);
    private final Unfolding unfolding;
    private long used;
    private long nextCheck;
    private boolean keepsOrigins;
    private boolean detached;
    private long madeDetached;

    public Terms(RunContext context) {
        this.context = context;
        this.unfolding = new Unfolding(this, context);
    }

    /** From now on, equal prefixes and reads from different places stay apart, and so do their moves. */
    public void keepOrigins() {
        keepsOrigins = true;
    }

    boolean keepsOrigins() {
        return keepsOrigins;
    }

    public Term nil() {
        return nil;
    }

    /** A nil that tells which part of an algorithm it is. */
    public Term inactive(Origin origin) {
        return intern(new Nil(origin));
    }

    /** A state of a part of an algorithm that raises the error if a run reaches it. */
    public Term illDefined(FaseException error, Origin origin) {
        return intern(new UnfoldingError(nil, error, origin));
    }

    /** @param bound the most time steps that the action waits: 0 if it is urgent, 1 for a plain prefix */
    public Term prefix(Action action, long bound, Term next, Origin origin) {
        return intern(new Prefix(action, bound, next, kept(origin)));
    }

    /** @param written tells how the model writes the bound; null if it is not known */
    public Term prefix(Action action, long bound, Term next, Origin origin, Supplier<WrittenBound> written) {
        Prefix prefix = (Prefix) prefix(action, bound, next, origin);
        if (prefix.written == null) {
            prefix.written = written;
        }
        return prefix;
    }

    /** The term takes over the set, and prints it in its order. */
    public Term read(Set<Action> actions, boolean urgent, Term body, Origin origin) {
        return actions.isEmpty() ? body : intern(new ReadPrefix(actions, urgent, body, kept(origin)));
    }

    public Term choice(Term left, Term right) {
        if (left == nil || right == nil) {
            return left == nil ? right : left;
        }
        return intern(new Choice(left, right));
    }

    public Term parallel(Term left, ActionSet synchronised, Term right, Origin origin) {
        return intern(new Parallel(left, synchronised, right, origin));
    }

    public Term relabelled(Term operand, Relabelling function) {
        Term inner = operand;
        Relabelling whole = intern(function);
        if (operand instanceof Relabelled nested) {
            inner = nested.operand();
            whole = compositions.computeIfAbsent(
                    List.of(nested.function(), whole),
                    pair -> intern(pair.get(0).then(pair.get(1))));
        }
        return whole.isIdentity() ? inner : intern(new Relabelled(inner, whole));
    }

    public Term call(Definition definition, long[] arguments) {
        return intern(new Call(definition, arguments));
    }

    public Term variable(String name) {
        return intern(new Variable(name));
    }

    public Term recursion(String variable, Term body, Origin origin) {
        return intern(new Recursion(variable, body, origin));
    }

    /**
     * A parallel operator or a relabelling on other operands, for display. A term not known yet is not kept, so
     * printing the states of a large graph neither fills the memory nor counts against a limit.
     */
    public Term peek(Term operator, List<Term> operands) {
        Term term = operator instanceof Parallel parallel
                ? new Parallel(operands.get(0), parallel.synchronised(), operands.get(1), parallel.origin)
                : new Relabelled(operands.get(0), ((Relabelled) operator).function());
        int number = known.find(term);
        return number == HashSlots.ABSENT ? term : known.get(number);
    }

    /** The state that a closed term stands for: names unfolded wherever they are not under a prefix. */
    public Term unfold(Term term) {
        return unfolding.unfold(term);
    }

    /**
     * The action transitions of a state.
     *
     * @throws org.fase.analysis.control.InputException if the state is ill-defined, say by a division by zero
     */
    public List<Move> moves(Term state) {
        BottomUp.walk(
                state,
                term -> term.moves != null,
                Term::premises,
                (term, premises) -> term.moves = term.deriveMoves(this));
        return state.moves;
    }

    /** The state after a time step: every active bound is one lower, down to 0, and every active read is urgent. */
    public Term afterTimeStep(Term state) {
        BottomUp.walk(
                state,
                term -> term.delayed != null,
                Term::activeOperands,
                (term, operands) ->
                        term.delayed = term.afterTimeSteps(1, BottomUp.map(operands, each -> each.delayed), this));
        return state.delayed;
    }

    /** The state after so many time steps. The states between are not made, so the number costs nothing. */
    public Term afterTimeSteps(Term state, long units) {
        if (units <= 1) {
            return units == 0 ? state : afterTimeStep(state);
        }
        Map<Term, Term> later = new IdentityHashMap<>(4);
        BottomUp.walk(
                state,
                later::containsKey,
                Term::activeOperands,
                (term, operands) ->
                        later.put(term, term.afterTimeSteps(units, BottomUp.map(operands, later::get), this)));
        return later.get(state);
    }

    /**
     * Does work that is no part of the analysis, such as describing a step of its result. The terms that it makes count against
     * no limit but the memory's, and it goes on although the analysis was cancelled. Threads take turns here, but none may be
     * analysing with these terms meanwhile.
     */
    public synchronized <T> T detached(Supplier<T> work) {
        boolean before = detached;
        detached = true;
        try {
            return work.get();
        } finally {
            detached = before;
        }
    }

    /** How much of {@link Limit#TERMS} is used up. */
    public long used() {
        return used;
    }

    /** Counts work that makes no term. */
    public void spend(long work) {
        if (!detached) {
            context.spend(work);
        }
    }

    /** Counts objects against {@link Limit#TERMS}, and as work and memory. */
    public void countAgainstLimit(long amount) {
        if (detached) {
            madeDetached += amount;
            if (madeDetached >= CHECK_EVERY) {
                madeDetached = 0;
                requireMemory();
            }
            return;
        }
        used += amount;
        context.meter().keep(BYTES_EACH * amount);
        context.spend(WORK_EACH * amount);
        if (used >= nextCheck) {
            if (used > context.limit(Limit.TERMS)) {
                throw context.reached(Limit.TERMS);
            }
            nextCheck = Math.min(used + CHECK_EVERY, context.limit(Limit.TERMS) + 1);
            requireMemory();
        }
    }

    private void requireMemory() {
        // The list of terms grows in one piece.
        Memory.require((long) known.size() * Long.BYTES);
    }

    Collection<Term> all() {
        return known.items();
    }

    private Origin kept(Origin origin) {
        return keepsOrigins ? KeptOrigin.of(origin) : origin;
    }

    private Term intern(Term term) {
        int count = known.size();
        int number = known.add(term);
        if (number < count) {
            return known.get(number);
        }
        term.number = count + 1;
        countAgainstLimit(1);
        return term;
    }

    private Relabelling intern(Relabelling function) {
        Relabelling earlier = functions.putIfAbsent(function, function);
        if (earlier != null) {
            return earlier;
        }
        countAgainstLimit(function.weight());
        return function;
    }
}
