package org.fase.analysis.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.Label;

/** The Aldebaran format: a line with the initial state and the sizes, then a line for each transition. */
final class AutWriter implements GraphWriter {
    private static final Label INTERNAL_IN_CADP = Label.visible("i");

    private final Rts rts;
    private final List<String> labels;

    AutWriter(Rts rts) {
        this.rts = rts;
        this.labels = rts.labels().stream().map(AutWriter::quoted).toList();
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
    private static String quoted(Label label) {
        String name = label.equals(INTERNAL_IN_CADP) ? "i()" : label.toString();
        StringBuilder quoted = new StringBuilder("\"");
        for (byte character : name.getBytes(StandardCharsets.UTF_8)) {
            if (character < ' ' || character > '~' || character == '"' || character == '\\' || character == '%') {
                quoted.append(String.format("%%%02X", character));
            } else {
                quoted.append((char) character);
            }
        }
        return quoted.append('"').toString();
    }
}
