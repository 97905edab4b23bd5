package org.fase.analysis.ui.marks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Control;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.outline.OutlineBadges;
import org.fase.presentation.report.Finding.Tone;

/** The latest verdict on each assertion of each file. Used on the UI thread only. */
public final class PlacedMarks {
    private static final Map<Path, List<PlacedMark>> BY_FILE = new HashMap<>();
    private static final List<Runnable> LISTENERS = new ArrayList<>();

    static {
        Provenance.addListener(() -> AnalysisJob.later(PlacedMarks::report));
    }

    private PlacedMarks() {}

    /** Verdicts on other assertions stay, so that they can be verified one by one. */
    public static void add(Outcome outcome) {
        for (Mark mark : outcome.marks()) {
            Path file = mark.range().file();
            List<PlacedMark> placed = BY_FILE.computeIfAbsent(file, first -> new ArrayList<>());
            List<PlacedMark> replaced =
                    placed.stream().filter(old -> old.isReplacedBy(mark)).toList();
            replaced.forEach(PlacedMark::release);
            placed.removeAll(replaced);
            PlacedMark added = new PlacedMark(mark, outcome);
            placed.add(added);
            OpenDocuments.shared().at(file).forEach(open -> added.in(open.document()));
        }
        List.copyOf(LISTENERS).forEach(Runnable::run);
        report();
    }

    /** Dims the verdicts of a file while it is verified again, or ends that. */
    public static void setAwaited(Path file, boolean awaited) {
        of(file).forEach(placed -> placed.setAwaited(awaited));
        List.copyOf(LISTENERS).forEach(Runnable::run);
    }

    /** Tells the Problems view and the outline of the verdicts that are still valid. */
    private static void report() {
        List<Mark> valid = BY_FILE.values().stream()
                .flatMap(List::stream)
                .filter(placed -> !placed.isStale())
                .map(PlacedMark::mark)
                .toList();
        VerdictMarkers.show(valid);
        OutlineBadges.show(valid.stream()
                .filter(mark -> mark.tone() != Tone.NEUTRAL)
                .map(mark -> new OutlineBadges.Badge(
                        mark.range().file(),
                        mark.range().offset(),
                        Icon.of(mark.tone()).image()))
                .toList());
    }

    static List<PlacedMark> of(Path file) {
        return BY_FILE.getOrDefault(file, List.of());
    }

    /** The prefixes of a file that fire for none of the assertions whose verdicts are still valid, wherever those stand. */
    static List<SourceRange> neverFiring(Path file) {
        List<Coverage> known = BY_FILE.values().stream()
                .flatMap(List::stream)
                .filter(placed -> !placed.isStale())
                .flatMap(placed -> placed.mark().coverage().stream())
                .toList();
        return Coverage.neverFireInAny(known).stream()
                .map(Coverage.Place::position)
                .filter(position -> position.file().equals(file))
                .toList();
    }

    /** Runs the listener after new verdicts, for as long as the control lives. */
    static void watch(Control owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }
}
