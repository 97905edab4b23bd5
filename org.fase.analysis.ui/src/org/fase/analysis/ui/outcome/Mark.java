package org.fase.analysis.ui.outcome;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.presentation.report.Finding.Tone;

/**
 * A verdict in a few words, to stand beside the assertion that it is about.
 *
 * @param name what the assertion is called
 * @param warnings those of the verdict
 * @param row the row of the {@link Checklist} that a click on it selects
 * @param coverage that of the assertion, if it is known
 */
public record Mark(
        SourceRange range,
        String name,
        String text,
        Tone tone,
        List<String> warnings,
        int row,
        Optional<Coverage> coverage) {}
