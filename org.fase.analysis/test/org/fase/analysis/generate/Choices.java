package org.fase.analysis.generate;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** The decisions of a generator. jqwik shrinks them towards 0, which generators take as the simplest option. */
public final class Choices {
    private static final int LENGTH = 300;
    private static final int RANGE = 27_720;

    private final Iterator<Integer> tape;

    private Choices(List<Integer> tape) {
        this.tape = tape.iterator();
    }

    public static <T> Arbitrary<T> arbitrary(Function<Choices, T> generator) {
        return Arbitraries.integers()
                .between(0, RANGE - 1)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofSize(LENGTH)
                .map(tape -> generator.apply(new Choices(tape)));
    }

    public int below(int bound) {
        return tape.hasNext() ? tape.next() % bound : 0;
    }

    public int between(int low, int high) {
        return low + below(high - low + 1);
    }

    public boolean oneIn(int cases) {
        return below(cases) == cases - 1;
    }

    public <T> T of(List<T> options) {
        return options.get(below(options.size()));
    }

    public String of(String... options) {
        return of(List.of(options));
    }
}
