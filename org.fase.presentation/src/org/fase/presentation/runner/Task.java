package org.fase.presentation.runner;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fase.analysis.Model;

/**
 * One question, to be asked for each valuation of the constants.
 *
 * @param name what it is about, such as a process or an assertion; empty if that is the whole file
 * @param keys the cells that tell its row from the others in a table, by the titles of their columns
 * @param work gives the results; those that make one finding come together
 * @param parts can be asked one by one in its place, so that one process does not take the others with it
 */
public record Task<R>(
        String name, Map<String, String> keys, Function<Model, List<R>> work, List<Task<R>> parts, Order order) {
    /** Whether the whole or its parts are tried first. */
    public enum Order {
        /** The parts are asked if the whole fails. */
        WHOLE_FIRST,
        /** A part without results has no row. The whole is asked if none has one. */
        PARTS_FIRST
    }

    public Task(String name, Map<String, String> keys, Function<Model, List<R>> work, List<Task<R>> parts) {
        this(name, keys, work, parts, Order.WHOLE_FIRST);
    }

    public Task {
        keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
        parts = List.copyOf(parts);
    }

    /** A question with one result, about one process. */
    public static <R> Task<R> about(String process, Function<Model, R> work) {
        return new Task<>(process, Map.of("process", process), work.andThen(List::of), List.of());
    }

    /** The same question, with more done to its results. If that fails, so does the question. */
    public <S> Task<S> then(BiFunction<Model, R, S> more) {
        return new Task<>(
                name,
                keys,
                model -> work.apply(model).stream()
                        .map(result -> more.apply(model, result))
                        .toList(),
                parts.stream().map(part -> part.then(more)).toList(),
                order);
    }
}
