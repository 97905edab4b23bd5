package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.RtsPackage;

/** Writes the XML that EMF would write for rts.ecore, without building EMF objects. */
final class XmlWriter implements GraphWriter {
    private final RtsHeader header;
    private final Rts rts;
    private final IntUnaryOperator pending;
    private final Path file;
    private final List<String> beforeTarget;
    private final List<String> afterTarget;

    XmlWriter(RtsHeader header, Rts rts, IntUnaryOperator pending, Path file) {
        this.header = header;
        this.rts = rts;
        this.pending = pending;
        this.file = file;
        this.beforeTarget = rts.labels().stream().map(XmlWriter::beforeTarget).toList();
        this.afterTarget = rts.labels().stream().map(XmlWriter::afterTarget).toList();
    }

    @Override
    public void start(StringBuilder text) {
        text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rts:TransitionSystem");
        attribute(text, "xmlns:rts", RtsPackage.eNS_URI);
        attribute(text, "version", RtsFiles.VERSION);
        attribute(text, "process", header.process());
        header.source().ifPresent(source -> attribute(text, "source", SourceLink.from(file, source)));
        text.append("\n   ");
        attribute(text, "graph", header.graph());
        attribute(text, "minimized", header.minimized());
        if (header.properties().mergedPending()) {
            attribute(text, "mergedPending", true);
        }
        if (header.properties().timeCanStop()) {
            attribute(text, "timeCanStop", true);
        }
        attribute(text, "stateCount", rts.stateCount());
        attribute(text, "transitionCount", rts.transitionCount());
        attribute(text, "initial", Rts.INITIAL);
        text.append(">\n");
        header.constants().forEach((name, value) -> {
            text.append("  <constants");
            attribute(text, "name", name);
            attribute(text, "value", value);
            text.append("/>\n");
        });
    }

    @Override
    public void state(int state, StringBuilder text) {
        text.append("  <states");
        attribute(text, "number", state);
        String term = rts.terms().term(state);
        if (!term.isEmpty()) {
            attribute(text, "term", term);
        }
        int requests = pending.applyAsInt(state);
        if (requests != RtsFiles.NO_PENDING) {
            attribute(text, "pending", requests);
        }
        text.append(">\n");
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            int label = rts.labelIndex(transition);
            text.append(beforeTarget.get(label)).append(rts.target(transition)).append(afterTarget.get(label));
        }
        text.append("  </states>\n");
    }

    @Override
    public void end(StringBuilder text) {
        text.append("</rts:TransitionSystem>\n");
    }

    private static String beforeTarget(Label label) {
        StringBuilder text = new StringBuilder("    <transitions");
        if (label.kind() != Label.Kind.VISIBLE) {
            attribute(text, "kind", RtsModels.kind(label));
        }
        if (!label.action().isEmpty()) {
            attribute(text, "action", label.action());
        }
        return text.append(" target=\"").toString();
    }

    private static String afterTarget(Label label) {
        if (label.urgent().isEmpty()) {
            return "\"/>\n";
        }
        StringBuilder text = new StringBuilder("\">");
        for (String action : label.urgent()) {
            text.append("<urgent>").append(Markup.escape(action)).append("</urgent>");
        }
        return text.append("</transitions>\n").toString();
    }

    private static void attribute(StringBuilder text, String name, Object value) {
        text.append(' ')
                .append(name)
                .append("=\"")
                .append(Markup.escape(value.toString()))
                .append('"');
    }
}
