package org.fase.analysis.ui.simulator;

import java.util.List;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Phrases;

/**
 * Where a simulation stands. The UI thread reads this, and never the simulation itself.
 *
 * @param run the steps taken, followed by those that were taken back or come next in a witness
 * @param taken how many of them have been taken
 */
record Moment(
        Witness run, int taken, String term, List<String> urgentActions, long elapsedTime, List<Step> possibleSteps) {
    boolean canGoForward() {
        return taken < run.prefix().size();
    }

    /** As {@code Time 3, after 7 steps. Urgent: out.} */
    String summary() {
        String urgent =
                urgentActions.isEmpty() ? "Nothing is urgent." : "Urgent: " + String.join(", ", urgentActions) + ".";
        return "Time " + elapsedTime + ", after " + Phrases.count(taken, "step") + ". " + urgent
                + (possibleSteps.isEmpty() ? " No step is possible." : "");
    }
}
