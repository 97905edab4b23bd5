package org.fase.analysis.ui.outcome;

import java.util.Optional;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.presentation.report.Finding.Tone;

/**
 * A verdict in a few words, to stand beside the text that it is about.
 *
 * @param witness what a click on it shows
 * @param coverage that of the assertion, if it is known
 */
public record Mark(
        SourceRange range,
        String text,
        Tone tone,
        Optional<Destination.Exhibit> witness,
        Optional<Coverage> coverage) {}
