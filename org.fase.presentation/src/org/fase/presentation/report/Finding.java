package org.fase.presentation.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Witness;

/** One result in words: the verdict, then what supports it. The command line prints it and the IDE shows it. */
public record Finding(Topic topic, String verdict, Tone tone, List<Detail> details, Cautions cautions) {
    /** Whether the verdict is what the user hopes for. */
    public enum Tone {
        GOOD,
        /** It would be good, but there is a warning. */
        DOUBTFUL,
        NEUTRAL,
        BAD;

        /** Of a verdict that is either good or bad. */
        static Tone of(boolean isGood, Cautions cautions) {
            if (!isGood) {
                return BAD;
            }
            return cautions.found().isEmpty() ? GOOD : DOUBTFUL;
        }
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

        /** The runs that show some warnings about a process. One without a step shows nothing. */
        static List<Detail> runsOf(Cautions cautions, String process) {
            return cautions.found().stream()
                    .flatMap(caution -> caution.run().stream()
                            .filter(run -> !run.steps().isEmpty())
                            .map(run -> of(new DetailLink.ToWitness(
                                    run.cycle().isEmpty() ? "stuck after" : "frozen run",
                                    process,
                                    caution.observer(),
                                    run))))
                    .toList();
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
    }

    /** With warnings that have no position. */
    public Finding(Topic topic, String verdict, Tone tone, List<Detail> details, List<String> warnings) {
        this(topic, verdict, tone, details, Cautions.saying(warnings));
    }

    /** Each after its position, if it has one. */
    public List<String> warnings() {
        return cautions.found().stream().map(Finding::located).toList();
    }

    public static String located(Caution caution) {
        return caution.position().map(place -> Phrases.position(place) + ": ").orElse("") + caution.message();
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
        warnings().forEach(warning -> out.append("  warning: ").append(warning).append('\n'));
        cautions.unchecked()
                .forEach(check -> out.append("  out of reach: ").append(check).append('\n'));
        return out.toString();
    }
}
