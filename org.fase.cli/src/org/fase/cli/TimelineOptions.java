package org.fase.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.fase.analysis.control.InputException;
import org.fase.presentation.picture.Length;
import org.fase.presentation.picture.Tikz;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.timeline.LaneChoice;
import org.fase.presentation.timeline.RunPicture;
import org.fase.presentation.timeline.TimelineExport;
import picocli.CommandLine.Option;

/** Whether and how a witness is drawn into a file. */
final class TimelineOptions {
    private static final int ORDER = ResultCommand.SHARED - 1;

    @Option(
            names = "--timeline",
            order = ORDER,
            paramLabel = "OUT.svg|OUT.tex",
            description =
                    "Draw a witness, as SVG or TikZ: that of the first result that fails, or else of the first that has one.")
    Path file;

    @Option(
            names = "--to-scale",
            negatable = true,
            order = ORDER,
            description = "Draw the timeline as a Gantt chart. The default is to do so if the run has a long wait.")
    Boolean toScale;

    @Option(
            names = "--timeline-width",
            order = ORDER,
            paramLabel = "WIDTH",
            description =
                    "Wrap the timeline to this width, in cm, mm, in, pt or px. The default is 12cm for TikZ, and one row for SVG.")
    String width;

    @Option(
            names = "--lanes",
            order = ORDER,
            paramLabel = "NAMES",
            description = "Draw only these lanes, as in 'P(0), level[*]'; * stands for any text.")
    String lanes;

    /** Catches a slip before the analysis, not after it. */
    void check() {
        if (file == null) {
            requireAbsent("--to-scale", toScale);
            requireAbsent("--timeline-width", width);
            requireAbsent("--lanes", lanes);
            return;
        }
        if (!Tikz.suits(file) && !file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InputException("--timeline draws SVG or TikZ, but " + file + " does not end in .svg or .tex");
        }
        OutputFiles.requireFolder(file);
        pixels();
        if (lanes != null) {
            LaneChoice.of(lanes);
        }
    }

    /** Returns what to tell the user. */
    String write(String title, DetailLink.ToWitness run) {
        boolean scaled = toScale == null ? RunPicture.suitsScale(run.witness()) : toScale;
        RunPicture whole =
                RunPicture.of(title, run.witness(), run.requests()::contains, run.responses()::contains, scaled);
        RunPicture chosen = lanes == null ? whole : LaneChoice.of(lanes).applyTo(whole);
        try {
            String size = TimelineExport.write(file, chosen, pixels());
            return "Wrote " + file + (Tikz.suits(file) ? " (" + size + ")" : "") + ": " + title;
        } catch (IOException failure) {
            throw new InputException(failure.getMessage());
        }
    }

    private OptionalDouble pixels() {
        return width == null ? OptionalDouble.empty() : OptionalDouble.of(Length.pixels(width));
    }

    private static void requireAbsent(String option, Object value) {
        if (value != null) {
            throw new InputException(option + " says how to draw a timeline, so it needs --timeline OUT.svg");
        }
    }
}
