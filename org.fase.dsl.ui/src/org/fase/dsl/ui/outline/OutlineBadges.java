package org.fase.dsl.ui.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** Icons that stand in the outline in place of an assertion's own, to show its verdict. Used on the UI thread only. */
public final class OutlineBadges {
    private static final List<Runnable> LISTENERS = new ArrayList<>();
    private static Map<Place, Image> icons = Map.of();

    /** @param offset where the assertion starts */
    public record Badge(Path file, int offset, Image icon) {}

    private record Place(Path file, int offset) {}

    private OutlineBadges() {}

    /** Replaces those of all files. */
    public static void show(List<Badge> badges) {
        Map<Place, Image> now = new HashMap<>();
        badges.forEach(badge -> now.put(new Place(badge.file(), badge.offset()), badge.icon()));
        if (!now.equals(icons)) {
            icons = now;
            List.copyOf(LISTENERS).forEach(Runnable::run);
        }
    }

    static Optional<Image> of(OutlineRow row) {
        return Optional.ofNullable(icons.get(new Place(row.file(), row.whole().offset())));
    }

    /** For as long as the control lives. */
    static void watch(Control owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }
}
