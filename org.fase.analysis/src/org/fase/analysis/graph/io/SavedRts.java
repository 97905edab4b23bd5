package org.fase.analysis.graph.io;

import java.nio.file.Path;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.GraphKind;

/** A whole graph read from a file. It may lack time steps, so it is handed out only for a use that it can serve. */
public final class SavedRts {
    private final Path file;
    private final RtsHeader header;
    private final Rts rts;

    SavedRts(Path file, RtsHeader header, Rts rts) {
        this.file = file;
        this.header = header;
        this.rts = rts;
    }

    public RtsHeader header() {
        return header;
    }

    /** Whether the file has all the time steps of that graph. */
    public boolean covers(GraphKind needed) {
        return header.graph().compareTo(needed) <= 0;
    }

    /**
     * The graph as it was saved, which may have more time steps than needed.
     *
     * @throws InputException if it has fewer
     */
    public Rts rts(GraphKind needed) {
        if (!covers(needed)) {
            throw new InputException(file + " holds the " + header.graph() + " graph, which lacks time steps that are"
                    + " needed here; save " + header.process() + " again with --graph " + needed);
        }
        return rts;
    }
}
