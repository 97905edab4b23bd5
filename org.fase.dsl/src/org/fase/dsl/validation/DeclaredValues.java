package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/** Checks the ranges, initial values, capacities and times that an algorithm declares, with the constants as written. */
final class DeclaredValues {
    /** The editor checks at each keystroke. Further elements and processes are checked when the algorithm is analysed. */
    private static final int MOST_INSTANCES = 2_000;

    private final Evaluator evaluator;
    private final ModelProblems problems;
    /** Runs an evaluation, and reports its failure. */
    private final Consumer<Runnable> attempts;

    DeclaredValues(Evaluator evaluator, ModelProblems problems, Consumer<Runnable> attempts) {
        this.evaluator = evaluator;
        this.problems = problems;
        this.attempts = attempts;
    }

    void check(Algorithm algorithm) {
        if (algorithm.getBound() != null) {
            attempts.accept(() -> {
                evaluator.duration(algorithm.getBound(), Bindings.EMPTY);
                SurprisingBounds.check(algorithm.getBound(), problems);
            });
        }
        algorithm.getVariables().forEach(variable -> check(variable, List.of(Bindings.EMPTY)));
        algorithm.getChannels().forEach(channel -> attempts.accept(() -> check(channel)));
        for (AlgorithmProcess process : algorithm.getProcesses()) {
            attempts.accept(() -> {
                List<Bindings> processes = instances(process.getRanges(), List.of(Bindings.EMPTY));
                process.getBody().getVariables().forEach(variable -> check(variable, processes));
            });
        }
    }

    private void check(Channel channel) {
        channel.getDimensions().forEach(range -> evaluator.bounds(range, Bindings.EMPTY));
        channel.getFields().forEach(type -> hasValues(type, Bindings.EMPTY));
        long capacity = evaluator.integer(channel.getCapacity(), Bindings.EMPTY);
        if (capacity < 1) {
            problems.error(
                    Codes.OUT_OF_RANGE,
                    "A channel holds at least 1 message, but " + Wording.quote(channel.getName()) + " would hold "
                            + capacity + ".",
                    Positions.of(channel.getCapacity()));
        }
        if (channel.getDelay() != null) {
            evaluator.duration(channel.getDelay(), Bindings.EMPTY);
            SurprisingBounds.check(channel.getDelay(), problems);
        }
    }

    /** Reports the first process or element that is wrong, since the others are likely to share its fault. */
    private void check(StoredVariable variable, List<Bindings> processes) {
        attempts.accept(() -> {
            if (processes.stream().allMatch(indices -> hasValues(variable.getType(), indices))) {
                for (Bindings element : instances(variable.getDimensions(), processes)) {
                    if (!startsInType(variable, element)) {
                        return;
                    }
                }
            }
        });
    }

    private boolean hasValues(Range type, Bindings indices) {
        Bounds values = evaluator.bounds(type, indices);
        if (values.isEmpty()) {
            problems.error(
                    Codes.OUT_OF_RANGE,
                    "The type " + values + " has no values" + circumstances(indices) + ".",
                    Positions.of(type));
        }
        return !values.isEmpty();
    }

    private boolean startsInType(StoredVariable variable, Bindings indices) {
        if (variable.getInitial() == null) {
            return true;
        }
        Bounds type = evaluator.bounds(variable.getType(), indices);
        long value = evaluator.integer(variable.getInitial(), indices);
        if (!type.contains(value)) {
            problems.error(
                    Codes.OUT_OF_RANGE,
                    "The initial value " + value + " of " + Wording.quote(variable.getName()) + " is outside its type "
                            + type + circumstances(indices) + ".",
                    Positions.of(variable.getInitial()));
        }
        return type.contains(value);
    }

    /** Extends each of the outer bindings by the values of the ranges. One value stands for all of a range without an index. */
    private List<Bindings> instances(List<IndexRange> ranges, List<Bindings> outer) {
        List<Bindings> instances = outer;
        for (IndexRange range : ranges) {
            Parameter index = range.getIndex();
            List<Bindings> extended = new ArrayList<>();
            for (Bindings instance : instances) {
                Bounds values = evaluator.bounds(range.getValues(), instance);
                long count = Math.min(values.size(), index == null ? 1 : MOST_INSTANCES - extended.size());
                for (long offset = 0; offset < count; offset++) {
                    extended.add(index == null ? instance : instance.with(index, values.low() + offset));
                }
            }
            instances = extended;
        }
        return instances;
    }

    private static String circumstances(Bindings indices) {
        return indices == Bindings.EMPTY ? "" : ", with " + indices;
    }
}
