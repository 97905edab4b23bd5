package org.fase.analysis.ui.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;

/** A {@link Finding} whose details can be links. */
public record Statement(String subject, String verdict, Tone tone, List<Line> lines) {
    /** A titled fact. */
    public record Line(String title, String text, Optional<Destination> link) {
        public static Line plain(String title, String text) {
            return new Line(title, text, Optional.empty());
        }

        public static Line linked(String title, String text, Destination link) {
            return new Line(title, text, Optional.of(link));
        }
    }

    /** @param link gives the destination of a detail that is a witness */
    public static Statement of(String subject, Finding finding, Function<Finding.Detail, Destination> link) {
        List<Line> lines = new ArrayList<>();
        for (Finding.Detail detail : finding.details()) {
            lines.add(new Line(detail.title(), detail.text(), detail.witness().map(witness -> link.apply(detail))));
        }
        finding.warnings().forEach(warning -> lines.add(Line.plain("warning", warning)));
        return new Statement(subject, finding.verdict(), finding.tone(), lines);
    }

    public Statement with(Line line) {
        return new Statement(
                subject,
                verdict,
                tone,
                Stream.concat(lines.stream(), Stream.of(line)).toList());
    }

    /** The lines, with only so many of those that continue a title: a formula can have thousands of cases. */
    public List<Line> abridged(int mostContinuations) {
        long all = lines.stream().filter(line -> line.title().isEmpty()).count();
        List<Line> kept = new ArrayList<>();
        int seen = 0;
        for (Line line : lines) {
            if (!line.title().isEmpty() || ++seen <= mostContinuations) {
                kept.add(line);
            } else if (seen == all) {
                kept.add(Line.plain("", "and " + (all - mostContinuations) + " more, which Copy as Text includes"));
            }
        }
        return kept;
    }

    /** As the command line prints it, so without the lines that only invite a click. */
    public String text() {
        List<Finding.Detail> details = lines.stream()
                .filter(line -> !(line.link().orElse(null) instanceof Destination.WorstPath))
                .map(line -> Finding.Detail.of(line.title(), line.text()))
                .toList();
        return new Finding(subject, verdict, tone, details, List.of()).text();
    }
}
