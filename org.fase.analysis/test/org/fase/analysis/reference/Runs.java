package org.fase.analysis.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.Label;

/** Replays transitions on a flat graph. */
public final class Runs {
    private Runs() {}

    /** The labels of transitions that must form a path from the initial state. */
    public static List<Label> labels(Rts rts, int[] transitions) {
        List<Label> labels = new ArrayList<>();
        int state = Rts.INITIAL;
        for (int transition : transitions) {
            assertEquals(state, rts.source(transition), "the transitions do not form a path");
            labels.add(rts.label(transition).observable());
            state = rts.target(transition);
        }
        return labels;
    }
}
