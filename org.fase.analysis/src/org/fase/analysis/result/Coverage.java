package org.fase.analysis.result;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which prefixes and reads of a process take part in some run, for any values of their parameters. Both lists are in the order
 * of the text, with the loaded file before its imports.
 */
public record Coverage(List<Place> fire, List<Place> neverFire) {
    /** @param action as it is written, such as {@code write(i, 2)}; for a read, its set */
    public record Place(SourceRange position, String action) {}

    public Coverage {
        fire = List.copyOf(fire);
        neverFire = List.copyOf(neverFire);
    }

    /** The places that belong to some of these processes, and fire in none. */
    public static List<Place> neverFireInAny(Collection<Coverage> all) {
        Set<Place> firing = all.stream().flatMap(each -> each.fire.stream()).collect(Collectors.toSet());
        return all.stream()
                .flatMap(each -> each.neverFire.stream())
                .filter(place -> !firing.contains(place))
                .distinct()
                .toList();
    }
}
