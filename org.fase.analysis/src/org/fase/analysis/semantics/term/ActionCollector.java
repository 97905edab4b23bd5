package org.fase.analysis.semantics.term;

import java.util.LinkedHashSet;
import java.util.Set;

/** A set of actions that is being put together. */
public final class ActionCollector {
    private final Set<Action> actions = new LinkedHashSet<>();
    private final Set<ActionRange> ranges = new LinkedHashSet<>();

    public void add(ActionRange range) {
        if (!range.isEmpty()) {
            range.onlyAction().ifPresentOrElse(actions::add, () -> ranges.add(range));
        }
    }

    /** The set must have been written out, unlike {@link ActionSet#ALL_BUT_OMEGA}. */
    public void addAll(ActionSet set) {
        actions.addAll(set.actions());
        ranges.addAll(set.ranges());
    }

    /** The actions of a written set that are here too. Its cost depends on this set's size only if there are ranges. */
    public ActionCollector sharedWith(ActionSet set) {
        ActionCollector shared = new ActionCollector();
        for (Action action : set.actions()) {
            if (actions.contains(action) || ActionRange.anyContains(ranges, action)) {
                shared.actions.add(action);
            }
        }
        for (ActionRange range : set.ranges()) {
            actions.stream().filter(range::contains).forEach(shared.actions::add);
            ranges.forEach(own -> own.intersection(range).ifPresent(shared::add));
        }
        return shared;
    }

    /** The set takes over the contents, so nothing may be added afterwards. */
    public ActionSet toSet() {
        return new ActionSet(actions, ranges);
    }
}
