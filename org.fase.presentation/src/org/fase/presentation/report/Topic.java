package org.fase.presentation.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a {@link Finding} is about.
 *
 * @param name a process or an assertion; empty where the verdict names the processes itself
 * @param constants those that the verdict depends on
 * @param qualifiers such as {@code minimized}
 */
public record Topic(String name, Map<String, Long> constants, List<String> qualifiers) {
    public Topic {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        qualifiers = List.copyOf(qualifiers);
    }

    public Topic(String name, Map<String, Long> constants) {
        this(name, constants, List.of());
    }

    public Topic withConstants(Map<String, Long> others) {
        return new Topic(name, others, qualifiers);
    }

    /** The statement, after the topic if there is one. */
    public String about(String statement) {
        return name.isEmpty() && constants.isEmpty() ? statement : this + ": " + statement;
    }

    /** As {@code Pipe (N = 3), minimized}, or {@code N = 3} without a name. */
    @Override
    public String toString() {
        return (name.isEmpty() ? Phrases.constants(constants) : Phrases.subject(name, constants))
                + qualifiers.stream().map(", "::concat).collect(Collectors.joining());
    }
}
