package org.fase.analysis.term;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The paper's general relabelling function, which covers hiding. Two are equal if they give the same images, however
 * they were written; that is what keeps recursion through a relabelling finite.
 */
public final class Relabelling {
    /** These take precedence over the hidden ranges. */
    private final Map<Action, Action> images;

    private final Set<ActionRange> hiddenRanges;
    /** The images that say something the ranges do not, with all taus alike. */
    private final Map<Action, Action> essentialImages = new HashMap<>();

    private final String spelling;
    private final int hash;

    private Relabelling(Map<Action, Action> images, Set<ActionRange> hiddenRanges, String spelling) {
        this.images = images;
        this.hiddenRanges = hiddenRanges;
        this.spelling = spelling;
        int sum = hiddenRanges.hashCode();
        for (Map.Entry<Action, Action> entry : images.entrySet()) {
            Action action = entry.getKey();
            Action image = entry.getValue().isTau() ? Action.TAU : entry.getValue();
            if (!image.equals(ActionRange.anyContains(hiddenRanges, action) ? Action.TAU : action)) {
                essentialImages.put(action, image);
                // A map's own hash would be nearly the same for all of a(i) -> b(i).
                sum += Term.mix(action.hashCode(), image.hashCode());
            }
        }
        this.hash = sum;
    }

    /** Renames simultaneously. */
    public static Relabelling renaming(Map<Action, Action> renamings) {
        Map<Action, Action> images = new HashMap<>();
        StringJoiner spelling = new StringJoiner(", ", "[", "]");
        renamings.forEach((from, to) -> {
            images.put(from, to.isTau() ? from.hide() : to);
            spelling.add(from + " -> " + to);
        });
        return new Relabelling(images, Set.of(), spelling.toString());
    }

    public static Relabelling hiding(ActionSet set) {
        Map<Action, Action> images = new HashMap<>();
        set.actions().forEach(action -> images.put(action, action.hide()));
        return new Relabelling(images, set.ranges(), " / " + set.members());
    }

    public Action apply(Action action) {
        if (action.isTau()) {
            return action;
        }
        Action image = images.get(action);
        if (image != null) {
            return image;
        }
        return ActionRange.anyContains(hiddenRanges, action) ? action.hide() : action;
    }

    /** This function, and then the other. */
    public Relabelling then(Relabelling outer) {
        Map<Action, Action> composed = new HashMap<>();
        for (Map<Action, Action> mentioned : List.of(images, outer.images)) {
            mentioned.keySet().forEach(action -> composed.put(action, outer.apply(apply(action))));
        }
        Set<ActionRange> ranges = new HashSet<>(hiddenRanges);
        ranges.addAll(outer.hiddenRanges);
        return new Relabelling(composed, ranges, spelling + outer.spelling);
    }

    boolean isIdentity() {
        return essentialImages.isEmpty() && hiddenRanges.isEmpty();
    }

    /** Roughly how many terms would take as much memory. */
    int weight() {
        return 1 + images.size() + hiddenRanges.size() + spelling.length() / Long.SIZE;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Relabelling function
                        && hash == function.hash
                        && essentialImages.equals(function.essentialImages)
                        && hiddenRanges.equals(function.hiddenRanges);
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
