package org.fase.analysis.semantics.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.Problem;
import org.fase.analysis.semantics.algorithm.Declarations.Storage;
import org.fase.analysis.semantics.algorithm.equations.Equation;
import org.fase.analysis.semantics.algorithm.equations.Equations;
import org.fase.analysis.semantics.algorithm.equations.StepPlace;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Store;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Reference;

/** Unfolds the equations of a process that take no step, and gives its expressions their values on the way. */
final class LocalRun implements Store {
    private final Unfolder unfolder;
    private final ProcessInstance process;
    private final Equations equations;
    private final long[] values;
    private int at;
    private long unfolded;

    /** The run takes over the values. */
    LocalRun(Unfolder unfolder, ProcessInstance process, int at, long[] values) {
        this.unfolder = unfolder;
        this.process = process;
        this.equations = process.equations();
        this.at = at;
        this.values = values;
    }

    LocalRun copy() {
        return new LocalRun(unfolder, process, at, values.clone());
    }

    ProcessInstance process() {
        return process;
    }

    Equation equation() {
        return equations.get(at);
    }

    /** Goes on to that equation, and over all local ones after it. */
    LocalRun goTo(int number) {
        at = number;
        // Brent's method: a loop without steps comes back to the state that was saved at the last power of two.
        int savedAt = -1;
        long[] saved = null;
        for (long count = 1; equation().kind().isLocal(); count++) {
            if (at == savedAt && Arrays.equals(values, saved)) {
                throw idleLoop();
            }
            if (Long.bitCount(count) == 1) {
                savedAt = at;
                saved = values.clone();
            }
            at = pass(equation());
            countUnfolding();
        }
        countUnfolding();
        return this;
    }

    /** The state in which the process rests after that work on this run, or in which the work fails. */
    ProcessPoint restAfter(Consumer<LocalRun> work) {
        Optional<InputException> error = Optional.empty();
        try {
            work.accept(this);
        } catch (InputException failure) {
            error = Optional.of(failure);
        } catch (EvaluationException failure) {
            error = Optional.of(SyntaxOrigin.inputError(failure));
        }
        process.clearDead(values, at);
        return new ProcessPoint(process, at, values, error);
    }

    InputException idleLoop() {
        String cause = equation().kind() == Equation.Kind.SELECT
                ? " comes back to this select without a step, through a branch that has none. To rule a branch out unless c holds, start it with if (!c) { atomic { await false; } }"
                : " comes back here without a step and with the same local values, so it would go round for ever in no time. Give the loop a step: an action, tau, or a read of a shared variable";
        return new InputException(
                process.name() + cause, StepPlace.of(equation()).range());
    }

    long integer(Expression expression) {
        return unfolder.declarations().evaluator().integer(expression, Bindings.EMPTY, this);
    }

    long[] integers(List<Expression> expressions) {
        long[] integers = new long[expressions.size()];
        Arrays.setAll(integers, index -> integer(expressions.get(index)));
        return integers;
    }

    Bounds bounds(Range range) {
        return unfolder.declarations().evaluator().bounds(range, Bindings.EMPTY, this);
    }

    LocalRun set(EObject slot, long value) {
        values[process.offsetOf(equations.slotOf(slot))] = value;
        return this;
    }

    /** @param deed what the process does with the value, as "assigns 2 to x" */
    void requireWithin(ValueType type, long value, Supplier<String> deed) {
        if (!type.bounds().contains(value)) {
            throw new InputException(
                    process.name() + " " + deed.get() + ", which is outside its range " + type.bounds(),
                    StepPlace.of(equation()).range());
        }
    }

    @Override
    public OptionalLong known(Expression part) {
        int slot = equations.slotOf(part);
        if (slot == Equations.NO_SLOT
                && part instanceof Reference use
                && use.getIndices().isEmpty()) {
            slot = equations.slotOf(use.getTarget());
        }
        return slot == Equations.NO_SLOT ? OptionalLong.empty() : OptionalLong.of(values[process.offsetOf(slot)]);
    }

    /** Only the elements of local arrays are not {@link #known}. */
    @Override
    public long valueOf(Reference use, long[] indices) {
        LocalVariable array = (LocalVariable) use.getTarget();
        return values[
                process.offsetOf(equations.slotOf(array))
                        + process.storageOf(array).extent().elementAt(indices, use, process.name())];
    }

    /** Returns the number of the equation that follows. */
    private int pass(Equation equation) {
        EObject syntax = equation.syntax();
        switch (equation.kind()) {
            case TEST -> {
                return integer((Expression) syntax) != 0 ? equation.first() : equation.second();
            }
            case FIRST_VALUE -> {
                return takesFirstValue((IndexRange) syntax) ? equation.first() : equation.second();
            }
            case NEXT_VALUE -> {
                return takesNextValue((IndexRange) syntax) ? equation.first() : equation.second();
            }
            case HOLD -> set(syntax.eContainer(), integer((Expression) syntax));
            case HOLD_TRUE -> set(syntax, 1);
            case HOLD_FALSE -> set(syntax, 0);
            case ASSIGN -> assign((Reference) syntax, equation.assigned());
            default -> {}
        }
        return equation.first();
    }

    private boolean takesFirstValue(IndexRange range) {
        Bounds bounds = bounds(range.getValues());
        set(range.getIndex(), bounds.low());
        if (equations.slotOf(range) != Equations.NO_SLOT) {
            set(range, bounds.high());
        }
        return !bounds.isEmpty();
    }

    private boolean takesNextValue(IndexRange range) {
        long last;
        if (equations.slotOf(range) != Equations.NO_SLOT) {
            last = get(range);
        } else {
            last = range.getValues() instanceof Interval interval
                    ? integer(interval.getHigh())
                    : bounds(range.getValues()).high();
        }
        long index = get(range.getIndex());
        set(range.getIndex(), index + 1);
        return index < last;
    }

    private void assign(Reference target, Expression valueOrNull) {
        LocalVariable variable = (LocalVariable) target.getTarget();
        Storage storage = process.storageOf(variable);
        int element = storage.extent().elementAt(integers(target.getIndices()), target, process.name());
        long value = valueOrNull == null ? get(target) : integer(valueOrNull);
        requireWithin(
                storage.type(),
                value,
                () -> "assigns " + value + " to " + storage.extent().nameOf(variable.getName(), element));
        values[process.offsetOf(equations.slotOf(variable)) + element] = value;
    }

    private long get(EObject slot) {
        return values[process.offsetOf(equations.slotOf(slot))];
    }

    private void countUnfolding() {
        unfolder.work().run();
        requireFewUnfoldings(++unfolded);
    }

    void requireFewUnfoldings(long count) {
        long most = unfolder.context().limit(Limit.UNFOLDING);
        if (count > most) {
            throw new InputException(List.of(new Problem(
                    Problem.Severity.ERROR,
                    String.format(
                            Locale.ROOT,
                            "%s passes more than %,d statements and tests without a step. If that does end, raise the limit %s",
                            process.name(),
                            most,
                            Limit.UNFOLDING.option()),
                    Optional.of(StepPlace.of(equation()).range()),
                    Optional.of(Limit.UNFOLDING.option()))));
        }
    }
}
