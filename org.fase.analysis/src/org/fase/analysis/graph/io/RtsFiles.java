package org.fase.analysis.graph.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;

/**
 * Writes and reads graphs as streams. A failure to read is an {@link InputException} or a limit, with a message for
 * the user.
 */
public final class RtsFiles {
    /** The version of the .rts format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    /** Stands for the pending requests of a state whose process is not a response process. */
    public static final int NO_PENDING = -1;

    /** The number of states, in the excerpt of a graph that was only partly explored. */
    public static final int UNEXPLORED = -1;

    private static final int STATES_PER_REPORT = 1 << 10;

    private RtsFiles() {}

    /**
     * The text of a graph, which is made as it is written.
     *
     * @param file where it is meant to lie, since a .rts names its source from there
     * @param pending each state's pending requests, or {@link #NO_PENDING} for all
     */
    public static AtomicFile.Content<Writer> text(
            RtsFormat format, Path file, RtsHeader header, Rts rts, IntUnaryOperator pending, RunContext context) {
        GraphWriter writer = switch (format) {
            case RTS -> new XmlWriter(header, rts, pending, file);
            case DOT -> new DotWriter(header, rts, pending);
            case AUT -> new AutWriter(rts, AutWriter::plain);
        };
        return out -> stream(writer, rts, "Writing " + file.getFileName(), out, context);
    }

    /** The text of a .aut that mCRL2 can check formulas on. */
    public static AtomicFile.Content<Writer> forMcrl2(Path file, Rts rts, Mcrl2Labels labels, RunContext context) {
        return out -> stream(new AutWriter(rts, labels::of), rts, "Writing " + file.getFileName(), out, context);
    }

    /** Reads a whole graph for analysis. An excerpt is refused. */
    public static SavedRts read(Path file, RunContext context) {
        GraphSink sink = new GraphSink(file, context);
        parse(file, sink, context);
        return sink.result();
    }

    /**
     * Reads a graph or an excerpt as EMF objects, which suits small files only.
     *
     * @param file what messages call the stream
     */
    static TransitionSystem readModel(InputStream in, Path file, RunContext context) throws IOException {
        ModelSink sink = new ModelSink();
        XmlInput.parse(in, new RtsParser(file, sink, context), context);
        return sink.result();
    }

    /** The excerpt that a diagram has saved. Of a whole graph it reads only the start, and gives nothing. */
    public static Optional<TransitionSystem> readExcerpt(Path file, RunContext context) {
        ModelSink sink = new ModelSink() {
            @Override
            public void start(TransitionSystem header, int initial, Place place) {
                if (!header.isExcerpt()) {
                    throw new WholeGraph();
                }
                super.start(header, initial, place);
            }
        };
        try {
            parse(file, sink, context);
            return Optional.of(sink.result());
        } catch (WholeGraph stopped) {
            return Optional.empty();
        }
    }

    /** An XML parser can only be stopped by an exception. */
    private static final class WholeGraph extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static void parse(Path file, RtsSink sink, RunContext context) {
        try (InputStream in = Files.newInputStream(file)) {
            XmlInput.parse(in, new RtsParser(file, sink, context), context);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileErrors.cause(e, "there is no such file"));
        }
    }

    private static void stream(GraphWriter writer, Rts rts, String activity, Writer out, RunContext context)
            throws IOException {
        StringBuilder text = new StringBuilder();
        writer.start(text);
        for (int state = 0; state < rts.stateCount(); state++) {
            if (state % STATES_PER_REPORT == 0) {
                context.progress(activity, state, "states");
            }
            context.checkCancelled();
            writer.state(state, text);
            out.append(text);
            text.setLength(0);
        }
        writer.end(text);
        out.append(text);
    }
}
