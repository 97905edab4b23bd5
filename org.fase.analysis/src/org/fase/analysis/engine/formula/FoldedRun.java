package org.fase.analysis.engine.formula;

import java.math.BigInteger;
import java.util.Arrays;

/** A path of the edges that {@link Layers} hand out: the prefix, the cycle so many times, the suffix. */
public record FoldedRun(int[] prefix, int[] cycle, BigInteger repetitions, int[] suffix) {
    public BigInteger requests(Layers<?> layers) {
        return requests(cycle, layers)
                .multiply(repetitions)
                .add(requests(prefix, layers))
                .add(requests(suffix, layers));
    }

    private static BigInteger requests(int[] edges, Layers<?> layers) {
        return BigInteger.valueOf(Arrays.stream(edges).filter(layers::isRequest).count());
    }
}
