package org.fase.analysis.ui.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Topic;

/**
 * A {@link Finding} whose details can be links.
 *
 * @param verbatim whether the verdict may start with a name or a formula, whose case must not change
 */
public record Statement(String subject, String verdict, Tone tone, List<Line> lines, boolean verbatim) {
    public Statement(String subject, String verdict, Tone tone, List<Line> lines) {
        this(subject, verdict, tone, lines, false);
    }

    /** A titled fact. */
    public record Line(String title, String text, Optional<Destination> link) {
        public static Line plain(String title, String text) {
            return new Line(title, text, Optional.empty());
        }

        private boolean isInvitation() {
            return link.filter(to -> to instanceof Destination.WorstPath || to instanceof Destination.Command)
                    .isPresent();
        }

        public static Line linked(String title, String text, Destination link) {
            return new Line(title, text, Optional.of(link));
        }
    }

    /** @param link says where the link of a detail leads in the workbench */
    public static Statement of(String subject, Finding finding, Function<DetailLink, Destination> link) {
        List<Line> lines = new ArrayList<>();
        for (Finding.Detail detail : finding.details()) {
            lines.add(new Line(detail.title(), detail.text(), detail.link().map(link)));
        }
        List<Line> warnings = finding.cautions().found().stream()
                .map(caution -> new Line(
                        "warning", Finding.located(caution), caution.position().map(Destination.Source::new)))
                .toList();
        lines.addAll(finding.tone() == Tone.DOUBTFUL ? 0 : lines.size(), warnings);
        finding.cautions().unchecked().forEach(check -> lines.add(Line.plain("out of reach", check)));
        return new Statement(subject, finding.verdict(), finding.tone(), lines, true);
    }

    public Statement with(Line line) {
        return new Statement(
                subject,
                verdict,
                tone,
                Stream.concat(lines.stream(), Stream.of(line)).toList(),
                verbatim);
    }

    /** What its links can show as witnesses. */
    private Stream<Destination.Exhibit> exhibits() {
        return lines.stream()
                .flatMap(line -> line.link().stream())
                .filter(Destination.Exhibit.class::isInstance)
                .map(Destination.Exhibit.class::cast);
    }

    /** The first of its runs that is at hand. */
    public Optional<Destination.KnownRun> run() {
        return exhibits()
                .filter(Destination.KnownRun.class::isInstance)
                .map(Destination.KnownRun.class::cast)
                .findFirst();
    }

    /** With the line before all others. */
    public Statement startingWith(Line line) {
        return new Statement(
                subject,
                verdict,
                tone,
                Stream.concat(Stream.of(line), lines.stream()).toList(),
                verbatim);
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
                .filter(line -> !line.isInvitation())
                .map(line -> Finding.Detail.of(line.title(), line.text()))
                .toList();
        return new Finding(new Topic(subject, Map.of()), verdict, tone, details, List.of()).text();
    }
}
