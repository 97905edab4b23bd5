package org.fase.presentation.timeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.fase.presentation.picture.Length;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Svg;
import org.fase.presentation.picture.Tikz;

/** Writes the figure of a run to a file. */
public final class TimelineExport {
    private TimelineExport() {}

    /**
     * As TikZ if the name ends in {@code .tex}, and else as SVG.
     *
     * @param width in the pixels of {@link Length}. Without one, SVG has one row, and TikZ is {@link Tikz#TEXT_WIDTH} wide.
     * @return the size of the figure, as {@code 12.0 × 7.5 cm}
     */
    public static String write(Path file, RunPicture run, OptionalDouble width) throws IOException {
        if (Tikz.suits(file)) {
            Picture figure = run.figure(width.orElse(Tikz.TEXT_WIDTH) / Tikz.REDUCTION);
            Tikz.write(file, figure);
            return Length.onPaper(figure, Tikz.REDUCTION);
        }
        Picture figure = width.isPresent() ? run.figure(width.getAsDouble()) : run.figure();
        Svg.write(file, figure);
        return Length.onPaper(figure, 1);
    }
}
