package org.fase.analysis.semantics.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.equations.Equations;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.eval.Store;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.StoredVariable;

/** The variables, channels and processes that an algorithm has for given values of the constants. Immutable. */
public final class Declarations {
    /** A variable or an array, with the initial value of each element. */
    public record Storage(Extent extent, ValueType type, List<Long> initial) {
        public Storage {
            initial = List.copyOf(initial);
        }
    }

    private record Cells(Extent extent, List<SharedCell> elements) {}

    private final Algorithm algorithm;
    private final Evaluator evaluator;
    private final long bound;
    private final Map<Named, Cells> cells = new LinkedHashMap<>();
    private final List<ProcessInstance> processes = new ArrayList<>();

    /** @throws org.fase.dsl.eval.EvaluationException if an expression of a declaration has no value */
    Declarations(Algorithm algorithm, Evaluator evaluator, RunContext context) {
        this.algorithm = algorithm;
        this.evaluator = evaluator;
        this.bound = boundOf(algorithm.getBound());
        for (SharedVariable variable : algorithm.getVariables()) {
            Storage storage = storage(variable, Bindings.EMPTY, context);
            addCells(
                    variable,
                    storage.extent(),
                    List.of(storage.type()),
                    element -> List.of(storage.initial().get(element)));
        }
        for (Channel channel : algorithm.getChannels()) {
            if (capacityOf(channel) < 1) {
                throw new InputException(
                        channel.getName() + " must hold at least 1 message, not " + capacityOf(channel),
                        rangeOf(channel.getCapacity()));
            }
            delayOf(channel);
            addCells(
                    channel,
                    extent(channel, channel.getDimensions(), Bindings.EMPTY, context),
                    types(channel.getFields(), Bindings.EMPTY),
                    element -> List.of());
        }
        for (AlgorithmProcess process : algorithm.getProcesses()) {
            addInstances(Equations.of(process), context);
        }
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** The most time that a step takes unless it has a bound of its own. */
    long bound() {
        return bound;
    }

    long capacityOf(Channel channel) {
        return evaluator.integer(channel.getCapacity(), Bindings.EMPTY);
    }

    /** The capacity, for a text that spells out each place of the queue. */
    public int placesOf(Channel channel, RunContext context) {
        requireFew(capacityOf(channel), channel, context);
        return Math.toIntExact(capacityOf(channel));
    }

    long delayOf(Channel channel) {
        return boundOf(channel.getDelay());
    }

    private long boundOf(Expression writtenOrNull) {
        return writtenOrNull == null ? 1 : evaluator.bound(writtenOrNull, Bindings.EMPTY, Store.EMPTY);
    }

    public List<ProcessInstance> processes() {
        return List.copyOf(processes);
    }

    /** The variables and then the channels, in the order of the text. */
    List<SharedCell> cells() {
        return cells.values().stream().flatMap(each -> each.elements().stream()).toList();
    }

    /** @throws InputException at the use, if an index is outside its range */
    SharedCell cell(Named declaration, long[] indices, EObject use, String user) {
        Cells array = cells.get(declaration);
        return array.elements().get(array.extent().elementAt(indices, use, user));
    }

    private void addCells(Named declaration, Extent extent, List<ValueType> types, IntFunction<List<Long>> initial) {
        cells.put(
                declaration,
                new Cells(
                        extent,
                        IntStream.range(0, (int) extent.size())
                                .mapToObj(element ->
                                        new SharedCell(declaration, extent, element, types, initial.apply(element)))
                                .toList()));
    }

    private void addInstances(Equations equations, RunContext context) {
        AlgorithmProcess process = equations.process();
        List<Bindings> instances = List.of(Bindings.EMPTY);
        for (IndexRange range : process.getRanges()) {
            List<Bindings> longer = new ArrayList<>();
            for (Bindings outer : instances) {
                Extent values = extent(process, List.of(range.getValues()), outer, context);
                requireFew(longer.size() + values.size(), process, context);
                IntStream.range(0, (int) values.size())
                        .forEach(offset -> longer.add(outer.with(
                                range.getIndex(), values.indicesOf(offset).get(0))));
            }
            instances = longer;
        }
        for (Bindings indices : instances) {
            context.checkCancelled();
            Map<LocalVariable, Storage> variables = new HashMap<>();
            process.getBody()
                    .getVariables()
                    .forEach(variable -> variables.put(variable, storage(variable, indices, context)));
            processes.add(new ProcessInstance(equations, indices, variables));
        }
    }

    private Storage storage(StoredVariable variable, Bindings outer, RunContext context) {
        Extent extent = extent(
                variable,
                variable.getDimensions().stream().map(IndexRange::getValues).toList(),
                outer,
                context);
        ValueType type = types(List.of(variable.getType()), outer).get(0);
        List<Long> initial = new ArrayList<>();
        for (int element = 0; element < extent.size(); element++) {
            Bindings bindings = outer;
            for (int position = 0; position < variable.getDimensions().size(); position++) {
                Parameter index = variable.getDimensions().get(position).getIndex();
                bindings = index == null
                        ? bindings
                        : bindings.with(index, extent.indicesOf(element).get(position));
            }
            long value = variable.getInitial() == null
                    ? type.bounds().low()
                    : evaluator.integer(variable.getInitial(), bindings);
            if (!type.bounds().contains(value)) {
                throw new InputException(
                        extent.nameOf(variable.getName(), element)
                                + (type.bounds().isEmpty()
                                        ? " can have no value, as its range is "
                                        : " starts at " + value + ", which is outside its range ")
                                + type.bounds()
                                + (outer == Bindings.EMPTY ? "" : ", where " + outer),
                        rangeOf(variable));
            }
            initial.add(value);
        }
        return new Storage(extent, type, initial);
    }

    private Extent extent(Named array, List<Range> dimensions, Bindings bindings, RunContext context) {
        Extent extent = new Extent(types(dimensions, bindings));
        requireFew(extent.size(), array, context);
        return extent;
    }

    public List<ValueType> types(List<Range> ranges, Bindings bindings) {
        return ranges.stream()
                .map(range -> new ValueType(range, evaluator.bounds(range, bindings)))
                .toList();
    }

    private static void requireFew(long elements, Named array, RunContext context) {
        if (elements > context.limit(Limit.RANGE)) {
            throw new LimitException(
                    Limit.RANGE,
                    context.reached(Limit.RANGE).getMessage() + ": " + array.getName() + " at " + rangeOf(array)
                            + " has more elements",
                    rangeOf(array));
        }
    }

    private static SourceRange rangeOf(EObject syntax) {
        return new SyntaxOrigin(syntax).range();
    }
}
