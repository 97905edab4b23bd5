package org.fase.analysis.engine.latest.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.TimedRun;

/**
 * Finds a part of a run that can be repeated for ever while time passes. That is so if the run comes back to the same local
 * states later, with no less time left on any prefix.
 */
final class RepetitionSearch {
    private record Visit(Configuration configuration, int entries) {}

    private RepetitionSearch() {}

    /** The first such lasso in a run from that start. */
    static Optional<TimedRun> in(Firings run, Configuration start, RunCursor cursor) {
        Set<Long> revisited = revisitedHashes(run, start, cursor);
        Map<Configuration, Visit> firstOfShape = new HashMap<>();
        Map<Long, Visit> lastOfHash = new HashMap<>();
        cursor.load(start);
        for (int entries = 0; entries <= run.size() && !revisited.isEmpty(); entries++) {
            if (entries > 0) {
                run.take(entries - 1, cursor);
            }
            if (isBeforeWait(run, entries) && revisited.contains(cursor.hash())) {
                Visit visit = new Visit(cursor.save(), entries);
                cursor.events().network().context().spend(visit.configuration.times().length);
                Optional<Visit> earlier = Stream.of(
                                lastOfHash.put(cursor.hash(), visit),
                                firstOfShape.putIfAbsent(visit.configuration.shape(), visit))
                        .filter(other -> other != null && visit.configuration.isAsSlowAs(other.configuration))
                        .findFirst();
                if (earlier.isPresent()) {
                    int from = earlier.get().entries;
                    return Optional.of(TimedRun.lasso(run.part(0, from), run.part(from, entries)));
                }
            }
        }
        return Optional.empty();
    }

    /** A cycle in which time passes has a wait, so only the configurations before waits are compared. */
    private static boolean isBeforeWait(Firings run, int entries) {
        return entries < run.size() && run.isWait(entries);
    }

    /** Most runs never come back, and this tells so without saving a configuration. */
    private static Set<Long> revisitedHashes(Firings run, Configuration start, RunCursor cursor) {
        Set<Long> visited = new HashSet<>();
        Set<Long> revisited = new HashSet<>();
        cursor.load(start);
        for (int index = 0; index < run.size(); index++) {
            if (run.isWait(index) && !visited.add(cursor.hash())) {
                revisited.add(cursor.hash());
            }
            run.take(index, cursor);
        }
        return revisited;
    }
}
