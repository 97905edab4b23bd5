package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.Label;

/** A possibly infinite set of visible actions. */
public final class ActionSet {
    public static final ActionSet EMPTY = new ActionSet(Set.of(), Set.of());
    public static final ActionSet ALL_BUT_OMEGA = new ActionSet(Set.of(), Set.of(), true);

    private final Set<Action> actions;
    private final Set<ActionRange> ranges;
    private final boolean allButOmega;
    private final int hash;
    /** Kept once it is spelt, as every state of a long witness repeats it. */
    private String members;

    private Long digest;

    /** The set takes over both arguments, and prints their elements in their order. */
    ActionSet(Set<Action> actions, Set<ActionRange> ranges) {
        this(actions, ranges, false);
    }

    private ActionSet(Set<Action> actions, Set<ActionRange> ranges, boolean allButOmega) {
        this.actions = actions;
        this.ranges = ranges;
        this.allButOmega = allButOmega;
        this.hash = Objects.hash(actions, ranges, allButOmega);
    }

    public boolean contains(Action action) {
        if (action.isTau()) {
            return false;
        }
        if (allButOmega) {
            return !action.equals(Action.OMEGA);
        }
        return actions.contains(action) || ActionRange.anyContains(ranges, action);
    }

    /** Whether the label is that of a visible action in the set. */
    public boolean contains(Label label) {
        return label.kind() == Label.Kind.VISIBLE && contains(new Action(label.actionName()));
    }

    /** Its members, each action as a range of its own. */
    public List<ActionRange> asRanges() {
        return Stream.concat(
                        actions.stream()
                                .map(action -> new ActionRange(
                                        action.name(),
                                        action.withIndices()
                                                .indices()
                                                .mapToObj(index -> new ActionRange.Interval(index, index))
                                                .toList())),
                        ranges.stream())
                .filter(range -> !range.isEmpty())
                .toList();
    }

    Set<Action> actions() {
        return actions;
    }

    Set<ActionRange> ranges() {
        return ranges;
    }

    /** The parallel operator that synchronises on this set. */
    String operator() {
        if (allButOmega) {
            return "||";
        }
        return equals(EMPTY) ? "|||" : "||" + members();
    }

    String members() {
        if (members == null) {
            members = Stream.concat(actions.stream(), ranges.stream())
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return members;
    }

    /** See {@link TermDigest}. */
    long digest() {
        if (digest == null) {
            digest = TermDigest.ofMembers(actions) + TermDigest.ofMembers(ranges) + (allButOmega ? 1 : 0);
        }
        return digest;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof ActionSet set
                        && hash == set.hash
                        && allButOmega == set.allButOmega
                        && actions.equals(set.actions)
                        && ranges.equals(set.ranges);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
