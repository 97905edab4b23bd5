package org.fase.presentation.diagram;

import java.nio.file.Path;
import java.util.Optional;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.graph.io.RtsModels;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;

/** A .rts file that holds what a diagram showed of a larger graph. It can be drawn, but is no graph to analyse. */
public record SavedExcerpt(TransitionSystem system, Path file) {
    /** Empty if the file holds a whole graph. */
    public static Optional<SavedExcerpt> read(Path file, Limits limits, Monitor monitor) {
        return RtsFiles.readExcerpt(file, new RunContext(limits, monitor))
                .map(system -> new SavedExcerpt(system, file));
    }

    /** Whether it was taken from a graph that was explored only as far as it was drawn. */
    public boolean isOfPartialGraph() {
        return system.getStateCount() == RtsFiles.UNEXPLORED;
    }

    public RtsHeader header() {
        return RtsModels.header(system, file);
    }
}
