package org.fase.diagram.ui.view;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.fase.analysis.ui.jobs.AnalysisJob;

/** The line above the diagram: what it shows or how far a job has come, with a link to what can be done about it. */
final class StatusLine {
    private static final int POLL_MILLIS = 150;

    private final Link link;
    private final Runnable poll = this::poll;
    private Runnable onLink = () -> {};
    private Job job;
    private Runnable onEnd;

    StatusLine(Composite parent) {
        link = new Link(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(link);
        link.addListener(SWT.Selection, event -> onLink.run());
    }

    String text() {
        return link.getText();
    }

    void say(String text) {
        show(plain(text), () -> {});
    }

    void offer(String text, String action, Runnable run) {
        show(plain(text) + " <a>" + action + "</a>", run);
    }

    /** Shows the job's progress until it has ended, in whatever way, or another is watched. */
    void watch(Job next, Runnable whenEnded) {
        job = next;
        onEnd = whenEnded;
        link.getDisplay().timerExec(POLL_MILLIS, poll);
    }

    private void poll() {
        if (link.isDisposed()) {
            return;
        }
        if (job.getState() == Job.NONE) {
            onEnd.run();
            return;
        }
        String progress = job instanceof AnalysisJob analysis ? analysis.progress() : "";
        offer((progress.isEmpty() ? job.getName() : progress) + "...", "Cancel", job::cancel);
        link.getDisplay().timerExec(POLL_MILLIS, poll);
    }

    private void show(String markup, Runnable run) {
        onLink = run;
        if (!markup.equals(link.getText())) {
            link.setText(markup);
            link.requestLayout();
        }
    }

    /** A link has no way to escape its own tags, and a saved file can name its process anything. */
    private static String plain(String text) {
        return LegacyActionTools.escapeMnemonics(text).replace('<', '‹');
    }
}
