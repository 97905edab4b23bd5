package org.fase.analysis.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the checks around a question found.
 *
 * @param unchecked each check that was out of reach, as a clause that starts with "whether". That is no warning about the model
 */
public record Cautions(List<Caution> found, List<String> unchecked) {
    public static final Cautions NONE = of(List.of());

    public Cautions {
        found = List.copyOf(found);
        unchecked = List.copyOf(unchecked);
    }

    public static Cautions of(List<Caution> found) {
        return new Cautions(found, List.of());
    }

    /** Warnings that have neither a position nor a run. */
    public static Cautions saying(List<String> messages) {
        return of(messages.stream().map(Caution::of).toList());
    }

    public static Cautions outOfReach(String check) {
        return new Cautions(List.of(), List.of(check));
    }

    public List<String> messages() {
        return found.stream().map(Caution::message).toList();
    }

    public Cautions and(Cautions more) {
        return new Cautions(
                Stream.concat(found.stream(), more.found.stream()).toList(),
                Stream.concat(unchecked.stream(), more.unchecked.stream()).toList());
    }
}
