package org.fase.analysis.semantics.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.ActionName;

/** The actions of one name whose indices lie in given intervals, such as {@code write(0..2, *)}. */
public record ActionRange(String name, List<Interval> indices) {
    /** From low to high, both included. */
    public record Interval(long low, long high) {
        public static final Interval ANY = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);

        @Override
        public String toString() {
            if (equals(ANY)) {
                return "*";
            }
            return low == high ? Long.toString(low) : low + ".." + high;
        }
    }

    public ActionRange {
        indices = List.copyOf(indices);
    }

    static boolean anyContains(Collection<ActionRange> ranges, Action action) {
        for (ActionRange range : ranges) {
            if (range.contains(action)) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return indices.stream().anyMatch(interval -> interval.low() > interval.high());
    }

    /** The action of a range that has exactly one. */
    public Optional<Action> onlyAction() {
        return indices.stream().allMatch(interval -> interval.low() == interval.high())
                ? Optional.of(new Action(
                        name, indices.stream().mapToLong(Interval::low).toArray()))
                : Optional.empty();
    }

    boolean contains(Action action) {
        return contains(action.withIndices());
    }

    public boolean contains(ActionName values) {
        if (values.indexCount() != indices.size() || !name.equals(values.name())) {
            return false;
        }
        for (int position = 0; position < values.indexCount(); position++) {
            Interval interval = indices.get(position);
            if (values.index(position) < interval.low() || values.index(position) > interval.high()) {
                return false;
            }
        }
        return true;
    }

    /** The actions that both have, if there are any. */
    Optional<ActionRange> intersection(ActionRange other) {
        if (indices.size() != other.indices.size() || !name.equals(other.name)) {
            return Optional.empty();
        }
        List<Interval> common = new ArrayList<>();
        for (int position = 0; position < indices.size(); position++) {
            Interval mine = indices.get(position);
            Interval theirs = other.indices.get(position);
            common.add(new Interval(Math.max(mine.low(), theirs.low()), Math.min(mine.high(), theirs.high())));
        }
        return Optional.of(new ActionRange(name, common)).filter(range -> !range.isEmpty());
    }

    /** The actions that the other does not have: at each index in turn, the slabs below and above the common part. */
    List<ActionRange> without(ActionRange other) {
        Optional<ActionRange> common = intersection(other);
        if (common.isEmpty()) {
            return List.of(this);
        }
        List<ActionRange> slabs = new ArrayList<>();
        ActionRange rest = this;
        for (int position = 0; position < indices.size(); position++) {
            Interval whole = indices.get(position);
            Interval cut = common.get().indices.get(position);
            if (whole.low() < cut.low()) {
                slabs.add(rest.with(position, new Interval(whole.low(), cut.low() - 1)));
            }
            if (cut.high() < whole.high()) {
                slabs.add(rest.with(position, new Interval(cut.high() + 1, whole.high())));
            }
            rest = rest.with(position, cut);
        }
        return slabs;
    }

    private ActionRange with(int position, Interval interval) {
        List<Interval> changed = new ArrayList<>(indices);
        changed.set(position, interval);
        return new ActionRange(name, changed);
    }

    @Override
    public String toString() {
        return indices.isEmpty()
                ? name
                : indices.stream().map(Interval::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
