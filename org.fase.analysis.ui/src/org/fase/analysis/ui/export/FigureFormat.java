package org.fase.analysis.ui.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a figure can be saved as. */
public enum FigureFormat {
    SVG("SVG drawing", ".svg"),
    PNG("PNG image", ".png"),
    TIKZ("TikZ for LaTeX", ".tex");

    private final String description;
    private final String extension;

    FigureFormat(String description, String extension) {
        this.description = description;
        this.extension = extension;
    }

    /** The one that the name's extension stands for. */
    public static Optional<FigureFormat> of(String fileName) {
        return Arrays.stream(values())
                .filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith(format.extension))
                .findAny();
    }

    public String description() {
        return description;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }
}
