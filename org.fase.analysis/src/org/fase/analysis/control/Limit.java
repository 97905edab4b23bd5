package org.fase.analysis.control;

import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.result.Problem;
import org.fase.dsl.load.InputLimits;

/** What can be bounded. Each limit has a command-line option and a preference of the same name. */
public enum Limit {
    STATES("max-states", "states of one graph", 100_000_000L, 500_000_000L),
    TERMS("max-terms", "terms and their moves held for one process", 6_000_000L, 1_000_000_000L),
    UNFOLDING("max-unfolding", "names unfolded in a row without passing a prefix", 100_000L, 100_000_000L),
    RANGE("max-range", "values in the range of a sum or par", 1_000_000L, 1_000_000_000L),
    FORMULA("formula-budget", "millions of transitions visited in search of a formula", 4_000L, 1_000_000_000L),
    NESTING(
            "max-nesting",
            "levels of nesting in a file",
            InputLimits.DEFAULT.maxNesting(),
            InputLimits.DEEPEST_NESTING),
    FILE_SIZE(
            "max-file-size",
            "MiB in a .pafas file",
            InputLimits.DEFAULT.maxFileBytes() / InputLimits.MEBIBYTE,
            InputLimits.LARGEST_FILE / InputLimits.MEBIBYTE),
    THREADS("threads", "threads that explore", Math.min(8, Runtime.getRuntime().availableProcessors()), 256L);

    private final String option;
    private final String description;
    private final long defaultValue;
    private final long maximum;

    Limit(String option, String description, long defaultValue, long maximum) {
        this.option = option;
        this.description = description;
        this.defaultValue = defaultValue;
        this.maximum = maximum;
    }

    /** The limit whose raising would mend the problem. How to raise it is for each front end to say. */
    public static Optional<Limit> exceededIn(Problem problem) {
        return problem.limitOption()
                .flatMap(option -> Stream.of(values())
                        .filter(limit -> limit.option.equals(option))
                        .findFirst());
    }

    /** The command-line option, without its dashes. */
    public String option() {
        return option;
    }

    /** What is counted, as a plural noun phrase. */
    public String description() {
        return description;
    }

    public long defaultValue() {
        return defaultValue;
    }

    /** The largest value the limit can be given; the smallest is 1. */
    public long maximum() {
        return maximum;
    }
}
