package org.fase.analysis.graph.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.Label;

/** The Aldebaran format: a line with the initial state and the sizes, then a line for each transition. */
final class AutWriter implements GraphWriter {
    private static final Label INTERNAL_IN_CADP = Label.visible("i");

    private final Rts rts;
    private final List<String> labels;

    AutWriter(Rts rts, Function<Label, String> spelling) {
        this.rts = rts;
        this.labels = rts.labels().stream()
                .map(label -> '"' + spelling.apply(label) + '"')
                .toList();
    }

    @Override
    public void start(StringBuilder text) {
        text.append("des (" + Rts.INITIAL + "," + rts.transitionCount() + "," + rts.stateCount() + ")\n");
    }

    @Override
    public void state(int state, StringBuilder text) {
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            text.append('(').append(state).append(',').append(labels.get(rts.labelIndex(transition)));
            text.append(',').append(rts.target(transition)).append(")\n");
        }
    }

    /** CADP accepts ASCII only and the format has no escapes, so other characters are spelt as in a URL. */
    static String plain(Label label) {
        String name = label.equals(INTERNAL_IN_CADP) ? "i()" : label.toString();
        StringBuilder spelt = new StringBuilder();
        for (byte character : name.getBytes(StandardCharsets.UTF_8)) {
            if (character < ' ' || character > '~' || character == '"' || character == '\\' || character == '%') {
                spelt.append(String.format("%%%02X", character));
            } else {
                spelt.append((char) character);
            }
        }
        return spelt.toString();
    }
}
