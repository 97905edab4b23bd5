package org.fase.analysis.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.work.Work;

/**
 * Writes and reads graphs as streams. Every failure is an {@link InputException} or a limit, with a message for the
 * user; a file is replaced whole or not at all.
 */
public final class RtsFiles {
    /** The version of the .rts format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    /** Stands for the pending requests of a state whose process is not a response process. */
    public static final int NO_PENDING = -1;

    private static final int STATES_PER_REPORT = 1 << 10;

    private RtsFiles() {}

    /**
     * Writes the format that the file's extension names.
     *
     * @param pending each state's pending requests, or {@link #NO_PENDING} for all
     */
    public static void write(Path file, RtsHeader header, Rts rts, IntUnaryOperator pending, Work work) {
        RtsFormat format = RtsFormat.of(file)
                .orElseThrow(() -> new InputException(
                        "cannot tell which format to write: " + file + " does not end in .rts, .dot or .aut"));
        GraphWriter writer = switch (format) {
            case RTS -> new XmlWriter(header, rts, pending, file);
            case DOT -> new DotWriter(header, rts, pending);
            case AUT -> new AutWriter(rts);
        };
        try {
            AtomicFile.writeText(file, out -> stream(writer, rts, "Writing " + file.getFileName(), out, work));
        } catch (IOException e) {
            throw new InputException(e.getMessage());
        }
    }

    /** Reads a whole graph for analysis. An excerpt is refused. */
    public static SavedRts read(Path file, Work work) {
        GraphSink sink = new GraphSink(file, work);
        parse(file, sink, work);
        return sink.result();
    }

    /**
     * Reads a graph or an excerpt as EMF objects, which suits small files only.
     *
     * @param file what messages call the stream
     */
    static TransitionSystem readModel(InputStream in, Path file, Work work) throws IOException {
        ModelSink sink = new ModelSink();
        XmlInput.parse(in, new RtsParser(file, sink, work), work);
        return sink.result();
    }

    private static void parse(Path file, RtsSink sink, Work work) {
        try (InputStream in = Files.newInputStream(file)) {
            XmlInput.parse(in, new RtsParser(file, sink, work), work);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileErrors.cause(e, "there is no such file"));
        }
    }

    private static void stream(GraphWriter writer, Rts rts, String activity, Writer out, Work work) throws IOException {
        StringBuilder text = new StringBuilder();
        writer.start(text);
        for (int state = 0; state < rts.stateCount(); state++) {
            if (state % STATES_PER_REPORT == 0) {
                work.progress(activity, state, "states");
            }
            work.checkCancelled();
            writer.state(state, text);
            out.append(text);
            text.setLength(0);
        }
        writer.end(text);
        out.append(text);
    }
}
