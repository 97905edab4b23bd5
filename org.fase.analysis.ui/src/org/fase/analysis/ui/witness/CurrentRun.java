package org.fase.analysis.ui.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Provenance;

/**
 * The run that the user looks at, and the step in it. The list of steps, the timeline and the editors all show this
 * one. Used on the UI thread only.
 */
public final class CurrentRun {
    public static final String STEPS_VIEW = "org.fase.analysis.ui.run";
    public static final String TIMELINE_VIEW = "org.fase.analysis.ui.timeline";

    private static final List<Watcher> WATCHERS = new ArrayList<>();
    private static Shown shown;
    private static int stepsTaken;

    /** @param simulator present if the run is the simulator's, which is then told of each step that the user selects */
    public record Shown(KnownRun run, Provenance provenance, Optional<IntConsumer> simulator) {
        /** After an edit, its positions would point at the wrong text. */
        public boolean isStale() {
            return provenance.changedFile().isPresent();
        }
    }

    private record Watcher(Runnable onRun, Runnable onStep) {}

    private CurrentRun() {}

    public static Optional<Shown> shown() {
        return Optional.ofNullable(shown);
    }

    public static int stepsTaken() {
        return stepsTaken;
    }

    /** For as long as the control lives. A new run is told to both listeners. */
    public static void watch(Control owner, Runnable onRun, Runnable onStep) {
        Watcher watcher = new Watcher(onRun, onStep);
        WATCHERS.add(watcher);
        owner.addDisposeListener(event -> WATCHERS.remove(watcher));
    }

    /** Opens no view, and scrolls no editor. */
    public static void show(Shown next, int steps) {
        // Comparing records would compare whole witnesses.
        boolean same = shown != null
                && shown.run().witness() == next.run().witness()
                && shown.run().subject() == next.run().subject();
        shown = next;
        stepsTaken = steps;
        announce(!same);
    }

    public static void clear() {
        shown = null;
        stepsTaken = 0;
        announce(true);
    }

    /** Moves to a step that the user chose. */
    public static void select(int steps) {
        if (shown != null) {
            stepsTaken = Math.max(0, Math.min(shown.run().witness().steps().size(), steps));
            announce(false);
            shown.simulator().ifPresentOrElse(simulator -> simulator.accept(stepsTaken), CurrentRun::follow);
        }
    }

    /** Brings the list of steps and the timeline to the front. The keyboard stays where it is. */
    public static void revealViews() {
        List.of(STEPS_VIEW, TIMELINE_VIEW).forEach(id -> Windows.show(id, IViewPart.class, false));
    }

    /** Scrolls the editor to the step, and moves an open diagram there. */
    public static void follow() {
        if (shown != null) {
            Places.scrollTo(
                    Stream.concat(sources().stream(), processes().stream().map(Whereabouts::statement))
                            .toList());
            showInDiagram(false);
        }
    }

    /** See {@link WitnessDiagram#show}. */
    public static void showInDiagram(boolean open) {
        Places.showInDiagram(shown.run().subject(), shown.run().witness(), stepsTaken, open);
    }

    /** The prefixes, or the statement, of the step that was taken last. */
    public static List<SourceRange> sources() {
        return shown == null || shown.isStale()
                ? List.of()
                : Places.sources(shown.run().witness(), stepsTaken);
    }

    /** Where the processes of algorithms stand after that step. */
    public static List<Whereabouts> processes() {
        return shown == null || shown.isStale()
                ? List.of()
                : Whereabouts.in(shown.run().witness().componentsAfter(stepsTaken));
    }

    private static void announce(boolean newRun) {
        for (Watcher watcher : List.copyOf(WATCHERS)) {
            if (newRun) {
                watcher.onRun().run();
            }
            watcher.onStep().run();
        }
    }
}
