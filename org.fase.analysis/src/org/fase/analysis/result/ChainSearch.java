package org.fase.analysis.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Walks back through a run, depth first, by prefixes whose whole bound ran out. Its nodes are the steps, each at the moment when it
 * ends; -1 is the start. It describes only the actions that it passes, and a wait only if the action after it came early.
 */
final class ChainSearch {
    /**
     * From a step back to the one with which a component started a prefix that has just run out.
     *
     * @param bound empty if no time lies between the two
     */
    record Link(int from, int to, int component, Optional<WrittenBound> bound) {
        long units() {
            return bound.map(WrittenBound::value).orElse(0L);
        }
    }

    private final IntFunction<Step> steps;
    private final int size;

    /** Null if the steps are a cycle, which has no start. */
    private final List<ComponentState> initial;

    private final BitSet deadEnds = new BitSet();

    private ChainSearch(IntFunction<Step> steps, int size, List<ComponentState> initial) {
        this.steps = steps;
        this.size = size;
        this.initial = initial;
    }

    /** Links, last first, from the end of the steps to the moment so many units earlier. */
    static Optional<List<Link>> backFromEnd(
            IntFunction<Step> steps, int size, List<ComponentState> initial, long units) {
        return new ChainSearch(steps, size, initial).search(size - 1, units);
    }

    /** Links that lead from a step of the cycle to the same step, one or more rounds earlier. */
    static Optional<List<Link>> around(List<Step> cycle) {
        ChainSearch search =
                new ChainSearch(index -> cycle.get(Math.floorMod(index, cycle.size())), cycle.size(), null);
        return IntStream.range(0, cycle.size())
                .filter(index -> cycle.get(index).units() == 0)
                .mapToObj(index -> search.search(index, Long.MAX_VALUE))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found);
    }

    private Optional<List<Link>> search(int root, long wanted) {
        List<Link> path = new ArrayList<>();
        Deque<Iterator<Link>> untried = new ArrayDeque<>(List.of(linksFrom(root).iterator()));
        Map<Integer, Integer> depths = new HashMap<>(Map.of(root, 0));
        long units = 0;
        while (units != wanted) {
            if (untried.peek().hasNext()) {
                Link link = untried.peek().next();
                int node = node(link.to());
                if (depths.containsKey(node)) {
                    path.add(link);
                    return Optional.of(path.subList(depths.get(node), path.size()));
                }
                if (!deadEnds.get(node + 1) && (initial == null || link.units() <= wanted - units)) {
                    path.add(link);
                    depths.put(node, path.size());
                    untried.push(linksFrom(node).iterator());
                    units += initial == null ? 0 : link.units();
                }
            } else if (path.isEmpty()) {
                return Optional.empty();
            } else {
                Link link = path.remove(path.size() - 1);
                deadEnds.set(node(link.to()) + 1);
                depths.remove(node(link.to()));
                untried.pop();
                units -= initial == null ? 0 : link.units();
            }
        }
        return Optional.of(path);
    }

    private int node(int index) {
        return initial == null ? Math.floorMod(index, size) : index;
    }

    private int earliestBefore(int index) {
        return initial == null ? index - size : -1;
    }

    /** First the prefixes that take part in the step. An action that came before they ran out hangs on the wait before it. */
    private List<Link> linksFrom(int index) {
        if (index < 0) {
            return List.of();
        }
        Step step = steps.apply(index);
        List<Link> links = new ArrayList<>();
        for (Participant participant : step.participants()) {
            started(index, participant).ifPresent(links::add);
        }
        links.sort(Comparator.comparing(link -> link.bound().isEmpty()));
        int wait = index - 1;
        while (wait > earliestBefore(index) && steps.apply(wait).units() == 0) {
            wait--;
        }
        if (step.units() == 0 && wait > earliestBefore(index)) {
            links.add(new Link(index, wait, 0, Optional.empty()));
        }
        return links;
    }

    /** The link to where the prefix became active, if its bound runs out just as the step ends. */
    private Optional<Link> started(int index, Participant participant) {
        int component = participant.component();
        long since = steps.apply(index).units();
        for (int earlier = index - 1; earlier >= earliestBefore(index); earlier--) {
            Step step = initial != null && earlier < 0 ? null : steps.apply(earlier);
            if (step != null && (step.units() > 0 || !moves(step, component))) {
                since += step.units();
                continue;
            }
            long bound = since;
            List<Offer> offers = (step == null ? initial : step.components())
                    .get(component).offers().stream()
                            .filter(offer ->
                                    offer.bound() == bound && offer.action().equals(participant.action()))
                            .toList();
            if (offers.isEmpty()) {
                break;
            }
            // One that is not as written was started earlier, beside the prefix that has moved.
            Optional<WrittenBound> written =
                    offers.stream().flatMap(offer -> offer.written().stream()).findFirst();
            if (bound == 0 || written.isPresent()) {
                return Optional.of(new Link(index, earlier, component, written));
            }
        }
        return Optional.empty();
    }

    private static boolean moves(Step action, int component) {
        return action.changed().contains(component)
                || action.participants().stream().anyMatch(each -> each.component() == component && !each.read());
    }
}
