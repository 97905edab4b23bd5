package org.fase.analysis.semantics.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The paper's general relabelling function, which covers hiding. Two are equal if they give single actions the same
 * images and map the same ranges alike, however they were written; that keeps recursion through a relabelling finite.
 */
public final class Relabelling {
    /** These take precedence over the ranges. */
    private final Map<Action, Action> images;
    /** The one image of all actions in each range. Ranges that overlap have images that look alike. */
    private final Map<ActionRange, Action> rangeImages;
    /** What equality compares: the ranges, and the single actions that differ from them, with all taus alike. */
    private final Map<Object, Action> essence = new HashMap<>();

    private final String spelling;
    private final int hash;
    private Long digest;

    private Relabelling(Map<Action, Action> images, Map<ActionRange, Action> rangeImages, String spelling) {
        this.images = images;
        this.rangeImages = rangeImages;
        this.spelling = spelling;
        rangeImages.forEach((range, image) -> essence.put(range, image.observable()));
        images.forEach((action, image) -> {
            if (!image.observable().equals(applyRanges(action).observable())) {
                essence.put(action, image.observable());
            }
        });
        int sum = 0;
        for (Map.Entry<Object, Action> entry : essence.entrySet()) {
            // A map's own hash would be nearly the same for all of a(i) -> b(i).
            sum += Term.mix(entry.getKey().hashCode(), entry.getValue().hashCode());
        }
        this.hash = sum;
    }

    /** Collects the pairs of one pair of brackets, which rename simultaneously. */
    public static final class Renamings {
        private final Map<Action, Action> images = new LinkedHashMap<>();
        private final Map<ActionRange, Action> rangeImages = new LinkedHashMap<>();
        private final StringJoiner spelling = new StringJoiner(", ", "[", "]").setEmptyValue("");

        /**
         * Maps every action of a written set to one action.
         *
         * @return the actions that an earlier pair names too or gives another image, if there are any
         */
        public Optional<String> add(ActionSet from, Action to) {
            Optional<String> clash = clash(from, to);
            for (Action action : from.actions()) {
                images.put(action, to.renamedFrom(action));
                spelling.add(action + " -> " + to);
            }
            for (ActionRange range : from.ranges()) {
                rangeImages.put(range, to);
                spelling.add(range + " -> " + to);
            }
            return clash;
        }

        /** Maps one action that no other pair names. */
        public void add(Action from, Action to) {
            images.put(from, to);
            spelling.add(from + " -> " + to);
        }

        private Optional<String> clash(ActionSet from, Action to) {
            Stream<Object> ofActions = from.actions().stream()
                    .filter(action -> images.containsKey(action)
                            || rangesNotMappedTo(to, rangeImages).anyMatch(range -> range.contains(action)))
                    .map(Object.class::cast);
            Stream<Object> ofRanges = from.ranges().stream()
                    .flatMap(range -> Stream.concat(
                            images.keySet().stream()
                                    .filter(action -> range.contains(action)
                                            && !images.get(action).observable().equals(to)),
                            rangesNotMappedTo(to, rangeImages).flatMap(other -> other.intersection(range).stream())));
            return Stream.concat(ofActions, ofRanges).findFirst().map(Object::toString);
        }

        /** Nothing may be added afterwards. */
        public Relabelling toFunction() {
            return new Relabelling(images, rangeImages, spelling.toString());
        }
    }

    public static Relabelling hiding(ActionSet set) {
        Renamings renamings = new Renamings();
        renamings.add(set, Action.TAU);
        return new Relabelling(renamings.images, renamings.rangeImages, " / " + set.members());
    }

    /** The same function for one that no user has written, so that a printed state leaves it out. */
    public Relabelling unspelt() {
        return new Relabelling(images, rangeImages, "");
    }

    public Action apply(Action action) {
        if (action.isTau()) {
            return action;
        }
        Action image = images.get(action);
        return image != null ? image : applyRanges(action);
    }

    /** This function, and then the other. */
    public Relabelling then(Relabelling outer) {
        Map<Action, Action> composed = new LinkedHashMap<>();
        for (Map<Action, Action> mentioned : List.of(images, outer.images)) {
            mentioned.keySet().forEach(action -> composed.put(action, outer.apply(apply(action))));
        }
        Map<ActionRange, Action> inner = new LinkedHashMap<>();
        rangeImages.forEach((range, image) -> inner.put(range, outer.apply(image)));
        Map<ActionRange, Action> ranges = new LinkedHashMap<>(inner);
        outer.rangeImages.forEach((range, image) -> {
            // What this function has renamed never reaches the outer one under its old name.
            List<ActionRange> rest = List.of(range);
            for (ActionRange taken : rangesNotMappedTo(image, inner).toList()) {
                rest = rest.stream()
                        .flatMap(part -> part.without(taken).stream())
                        .toList();
            }
            rest.forEach(part -> ranges.putIfAbsent(part, image));
        });
        return new Relabelling(composed, ranges, spelling + outer.spelling);
    }

    /** The names of the visible actions that others become. */
    public Set<String> imageNames() {
        return Stream.concat(images.values().stream(), rangeImages.values().stream())
                .filter(image -> !image.isTau())
                .map(Action::name)
                .collect(Collectors.toSet());
    }

    /** The first index of the first image that has one, such as 2 for {@code [in -> write(2)]}. */
    public OptionalLong firstImageIndex() {
        return images.values().stream()
                .flatMapToLong(image -> image.withIndices().indices())
                .findFirst();
    }

    /** See {@link TermDigest}. */
    long digest() {
        if (digest == null) {
            digest = TermDigest.ofPairs(essence);
        }
        return digest;
    }

    boolean isIdentity() {
        return essence.isEmpty();
    }

    /** Roughly how many terms would take as much memory. */
    int weight() {
        return 1 + images.size() + rangeImages.size() + spelling.length() / Long.SIZE;
    }

    private Action applyRanges(Action action) {
        for (Map.Entry<ActionRange, Action> entry : rangeImages.entrySet()) {
            if (entry.getKey().contains(action)) {
                return entry.getValue().renamedFrom(action);
            }
        }
        return action;
    }

    private static Stream<ActionRange> rangesNotMappedTo(Action image, Map<ActionRange, Action> ranges) {
        return ranges.entrySet().stream()
                .filter(entry -> !entry.getValue().observable().equals(image.observable()))
                .map(Map.Entry::getKey);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Relabelling function && hash == function.hash && essence.equals(function.essence);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The postfix operators that make up the function. */
    @Override
    public String toString() {
        return spelling;
    }
}
