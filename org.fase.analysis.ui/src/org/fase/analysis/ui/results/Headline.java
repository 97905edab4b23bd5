package org.fase.analysis.ui.results;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;

/** The line above a result: the verdict on the whole if there is one, what was asked, and how long it took. */
final class Headline extends Composite {
    private static final long MILLIS_PER_SECOND = 1000;
    private static final long SECONDS_PER_MINUTE = 60;

    private final Label icon;
    private final Label verdict;
    private final Label subject;
    private final Label time;

    /** The parent has a grid layout. */
    Headline(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(8, 3)
                .spacing(8, 0)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        icon = new Label(this, SWT.NONE);
        verdict = new Label(this, SWT.NONE);
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        subject = new Label(this, SWT.NONE);
        time = new Label(this, SWT.NONE);
        List.of(icon, verdict, time).forEach(GridDataFactory.swtDefaults()::applyTo);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(subject);
    }

    /** As {@code 0.04 s}, {@code 12.3 s} or {@code 2 min 5 s}. */
    static String format(Duration duration) {
        long millis = duration.toMillis();
        if (duration.toSeconds() >= SECONDS_PER_MINUTE) {
            return duration.toMinutes() + " min " + duration.toSecondsPart() + " s";
        }
        return String.format(
                Locale.ROOT, millis < MILLIS_PER_SECOND ? "%.2f s" : "%.1f s", (double) millis / MILLIS_PER_SECOND);
    }

    /** @param duration zero if it is not known */
    void show(Optional<Statement> whole, String about, Duration duration, boolean dimmed) {
        Controls.setShown(icon, whole.isPresent());
        Controls.setShown(verdict, whole.isPresent());
        whole.ifPresent(statement -> {
            icon.setImage((statement.tone() == Tone.NEUTRAL ? Icon.RUNNING : Icon.of(statement.tone())).image(dimmed));
            verdict.setText(Phrases.sentence(statement.verdict()));
        });
        subject.setText(about.replace("&", "&&"));
        subject.setToolTipText(subject.getText());
        time.setText(duration.isZero() ? "" : format(duration));
        layout();
    }
}
