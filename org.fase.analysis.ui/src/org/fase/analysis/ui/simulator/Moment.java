package org.fase.analysis.ui.simulator;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Phrases;

/**
 * Where a simulation stands. The UI thread reads this, and never the simulation itself.
 *
 * @param run compact: the steps taken, followed by those that were taken back or come next in a witness
 * @param taken how many of them have been taken
 * @param possibleSteps the actions, the time step, and last the leap if it takes more than one unit
 * @param leap which of them lets time pass up to the next deadline
 */
record Moment(
        Witness run,
        int taken,
        List<String> urgentActions,
        List<String> waitingActions,
        long elapsedTime,
        List<Step> possibleSteps,
        OptionalInt leap) {
    private static final int MOST_NAMED = 4;

    boolean canGoForward() {
        return taken < run.prefix().size();
    }

    /** As {@code Time 3, after 7 steps. Urgent: out. Marked, but waiting for a partner: move(1).} */
    String summary() {
        return "Time " + Phrases.number(BigInteger.valueOf(elapsedTime)) + ", after " + Phrases.count(taken, "step")
                + ". "
                + (urgentActions.isEmpty() ? "Nothing is urgent." : "Urgent: " + some(urgentActions) + ".")
                + (timeCanPass() ? "" : " Time cannot pass.")
                + (waitingActions.isEmpty() ? "" : " Marked, but waiting for a partner: " + some(waitingActions) + ".")
                + (possibleSteps.isEmpty() ? " No step is possible." : "");
    }

    private boolean timeCanPass() {
        return possibleSteps.stream().anyMatch(step -> step.label().isTimeStep());
    }

    private static String some(List<String> actions) {
        return actions.size() <= MOST_NAMED + 1
                ? String.join(", ", actions)
                : String.join(", ", actions.subList(0, MOST_NAMED)) + " and " + (actions.size() - MOST_NAMED) + " more";
    }
}
