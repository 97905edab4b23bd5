package org.fase.presentation.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.result.Witness;

/** One result in words: the verdict, then what supports it. The command line prints it and the IDE shows it. */
public record Finding(Topic topic, String verdict, Tone tone, List<Detail> details, List<String> warnings) {
    /** Whether the verdict is what the user hopes for. */
    public enum Tone {
        GOOD,
        NEUTRAL,
        BAD
    }

    /** A titled fact. One without a title continues the one before it. */
    public record Detail(String title, String text, Optional<DetailLink> link) {
        public static Detail of(String title, String text) {
            return new Detail(title, text, Optional.empty());
        }

        public static Detail of(String title, String text, DetailLink link) {
            return new Detail(title, text, Optional.of(link));
        }

        /** A run of the process, on one line. */
        public static Detail of(String title, String process, Witness witness) {
            return of(new DetailLink.ToWitness(title, process, Optional.empty(), witness));
        }

        public static Detail of(DetailLink.ToWitness run) {
            return of(run.what(), WitnessText.line(run.witness()), run);
        }

        /** Several lines under one title. */
        public static List<Detail> lines(String title, List<String> texts) {
            return IntStream.range(0, texts.size())
                    .mapToObj(i -> of(i == 0 ? title : "", texts.get(i)))
                    .toList();
        }

        public Optional<DetailLink.ToWitness> run() {
            return link.filter(DetailLink.ToWitness.class::isInstance).map(DetailLink.ToWitness.class::cast);
        }

        public Optional<Witness> witness() {
            return run().map(DetailLink.ToWitness::witness);
        }
    }

    public Finding {
        details = List.copyOf(details);
        warnings = List.copyOf(warnings);
    }

    /** The topic and the verdict on one line. */
    public String headline() {
        return topic.about(verdict);
    }

    /** What to call one of the runs where it stands alone, as {@code Pipe (N = 3): bad cycle}. */
    public String titleOf(DetailLink.ToWitness run) {
        String name = topic.name().isEmpty() ? Phrases.observed(run.process(), run.observer()) : topic.name();
        return Phrases.subject(name, topic.constants()) + ": " + run.what();
    }

    /** The headline, then the details and warnings indented. Every line ends in a line feed. */
    public String text() {
        StringBuilder out = new StringBuilder(TableFormat.oneLine(headline())).append('\n');
        int width = details.stream()
                .mapToInt(detail -> detail.title().length())
                .max()
                .orElse(0);
        for (Detail detail : details) {
            String padding = " ".repeat(width - detail.title().length() + 2);
            out.append(TableFormat.oneLine("  " + detail.title() + padding + detail.text()))
                    .append('\n');
        }
        warnings.forEach(warning -> out.append("  warning: ").append(warning).append('\n'));
        return out.toString();
    }
}
