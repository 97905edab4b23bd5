package org.fase.analysis.performance;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.fase.analysis.graph.Rts;

/** Spells a path for a message. */
final class Traces {
    private static final int SHOWN_AT_EACH_END = 20;

    private Traces() {}

    static String spell(Rts rts, int[] path) {
        if (path.length == 0) {
            return "empty";
        }
        if (path.length <= 3 * SHOWN_AT_EACH_END) {
            return labels(rts, path, 0, path.length);
        }
        return labels(rts, path, 0, SHOWN_AT_EACH_END) + " ... (" + (path.length - 2 * SHOWN_AT_EACH_END)
                + " more) ... " + labels(rts, path, path.length - SHOWN_AT_EACH_END, path.length);
    }

    private static String labels(Rts rts, int[] path, int from, int to) {
        return Arrays.stream(path, from, to)
                .mapToObj(transition -> rts.label(transition).detailed())
                .collect(Collectors.joining(" "));
    }
}
