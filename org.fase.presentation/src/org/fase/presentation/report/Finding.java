package org.fase.presentation.report;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Witness;

/**
 * One result in words: the verdict, then what supports it. The command line prints it and the IDE shows it.
 *
 * @param subject what the verdict is about, as {@code Pipe (N = 3)}
 */
public record Finding(String subject, String verdict, Tone tone, List<Detail> details, List<String> warnings) {
    /** Whether the verdict is what the user hopes for. */
    public enum Tone {
        GOOD,
        NEUTRAL,
        BAD
    }

    /** A titled fact, which may be a witness; its text is then the witness on one line. */
    public record Detail(String title, String text, Optional<Witness> witness) {
        public static Detail of(String title, String text) {
            return new Detail(title, text, Optional.empty());
        }

        public static Detail of(String title, Witness witness) {
            return new Detail(title, WitnessText.line(witness), Optional.of(witness));
        }
    }

    public Finding {
        details = List.copyOf(details);
        warnings = List.copyOf(warnings);
    }

    /** The subject and the verdict on one line. */
    public String headline() {
        return subject.isEmpty() ? verdict : subject + ": " + verdict;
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
