package org.fase.dsl.ui.check;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which files each model's last check read, and when each file last changed. */
final class ImportGraph {
    private final Map<Path, Set<Path>> read = new HashMap<>();
    private final Map<Path, Long> changedAt = new HashMap<>();
    private long clock;

    synchronized long now() {
        return clock;
    }

    /** Notes the change, and gives the models that it makes out of date. */
    synchronized List<Path> change(Path file) {
        changedAt.put(file, ++clock);
        return readersOf(file);
    }

    synchronized boolean changedSince(Path file, long time) {
        return changedAt.getOrDefault(file, 0L) > time;
    }

    /** Notes what a check that began at the given time read, and tells whether all of it is still current. */
    synchronized boolean record(Path model, Set<Path> files, long began) {
        read.put(model, files);
        return files.stream().noneMatch(file -> changedSince(file, began));
    }

    synchronized void forget(Path model) {
        read.remove(model);
    }

    synchronized List<Path> readersOf(Path file) {
        return read.entrySet().stream()
                .filter(entry -> entry.getValue().contains(file))
                .map(Map.Entry::getKey)
                .toList();
    }
}
