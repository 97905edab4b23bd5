package org.fase.analysis.graph.io;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.Label;

/** Graphviz's language, with lines and arrowheads much as in FASE's own diagrams. A state's term is its tooltip. */
final class DotWriter implements GraphWriter {
    /** Graphviz cannot scan more than 16 KiB of a string in one piece. */
    private static final int PIECE_LENGTH = 2_000;

    private final RtsHeader header;
    private final Rts rts;
    private final IntUnaryOperator pending;
    private final List<String> edgeAttributes;

    DotWriter(RtsHeader header, Rts rts, IntUnaryOperator pending) {
        this.header = header;
        this.rts = rts;
        this.pending = pending;
        this.edgeAttributes = rts.labels().stream().map(DotWriter::attributes).toList();
    }

    @Override
    public void start(StringBuilder text) {
        text.append("digraph ").append(quoted(header.process())).append(" {\n");
        text.append("  rankdir=LR;\n");
        text.append("  node [shape=circle];\n");
        text.append("  start [shape=point];\n");
        text.append("  start -> " + Rts.INITIAL + ";\n");
    }

    @Override
    public void state(int state, StringBuilder text) {
        int requests = pending.applyAsInt(state);
        String tooltip = rts.terms().term(state) + (requests == RtsFiles.NO_PENDING ? "" : "\npending: " + requests);
        text.append("  ")
                .append(state)
                .append(" [tooltip=")
                .append(quoted(tooltip.strip()))
                .append("];\n");
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            text.append("  ").append(state).append(" -> ").append(rts.target(transition));
            text.append(edgeAttributes.get(rts.labelIndex(transition)));
        }
    }

    @Override
    public void end(StringBuilder text) {
        text.append("}\n");
    }

    private static String attributes(Label label) {
        String style = switch (label.kind()) {
            case VISIBLE -> "";
            case TAU -> ", style=dotted, arrowhead=vee";
            case FULL_TIME_STEP -> ", style=\"dashed,bold\", arrowhead=empty";
            case CONDITIONAL_TIME_STEP -> ", style=dashed, arrowhead=empty";
        };
        return " [label=" + quoted(label.detailed()) + style + "];\n";
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (++length > PIECE_LENGTH && !Character.isLowSurrogate(character)) {
                quoted.append("\" + \"");
                length = 0;
            }
            switch (character) {
                case '"', '\\' -> quoted.append('\\').append(character);
                case '&' -> quoted.append("&amp;");
                case '\n' -> quoted.append("\\n");
                default -> quoted.append(character < ' ' ? ' ' : character);
            }
        }
        return quoted.append('"').toString();
    }
}
