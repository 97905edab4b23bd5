package org.fase.analysis.ui.widgets;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.presentation.report.Phrases;

/** Tells of the oldest running job and offers to cancel it. Quick jobs end before it shows, so nothing flickers. */
public final class ProgressBanner {
    private static final int POLL_MILLIS = 250;

    private final Banner banner;
    private final Predicate<Job> concerned;
    private final Runnable poll = this::poll;
    private boolean polling;

    public ProgressBanner(Composite parent, Predicate<Job> concerned) {
        this.concerned = concerned;
        banner = new Banner(parent);
        banner.putLinkFirst();
        Runnable listener = this::wake;
        AnalysisJob.addStartListener(listener);
        banner.addDisposeListener(event -> AnalysisJob.removeStartListener(listener));
        wake();
    }

    private void wake() {
        if (!polling) {
            polling = true;
            banner.getDisplay().timerExec(POLL_MILLIS, poll);
        }
    }

    private void poll() {
        polling = false;
        if (banner.isDisposed()) {
            return;
        }
        List<AnalysisJob> jobs =
                AnalysisJob.unfinished().stream().filter(concerned).toList();
        if (jobs.isEmpty()) {
            banner.hide();
            return;
        }
        AnalysisJob job = jobs.get(0);
        String text = job.getName() + ", " + job.age().toSeconds() + " s"
                + (job.progress().isEmpty() ? "..." : ". " + job.progress());
        String others = jobs.size() == 1 ? "" : " (and " + Phrases.count(jobs.size() - 1, "more job") + ")";
        banner.show(Icon.CANCEL, text + others, "Cancel", job::cancel);
        wake();
    }
}
