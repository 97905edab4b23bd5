package org.fase.analysis.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads off the cycle of a run which components never act in it although they could, and why. */
final class EndlessCycle {
    /** A step of the cycle, and the state that it starts in. */
    private record Turn(List<ComponentState> before, Step step) {
        Optional<Participant> partOf(int component) {
            return step.participants().stream()
                    .filter(part ->
                            part.component() == component && !step.label().isTimeStep())
                    .findFirst();
        }

        Stream<Offer> possible(int component) {
            return before.get(component).offers().stream().filter(offer -> offer.status() != Offer.Status.BLOCKED);
        }
    }

    private final List<Turn> cycle = new ArrayList<>();
    private final List<ComponentState> start;

    EndlessCycle(Witness witness) {
        Witness run = witness.compact();
        start = run.componentsAfter(run.prefix().size());
        List<ComponentState> state = start;
        for (Step step : run.cycle()) {
            cycle.add(new Turn(state, step));
            state = step.components();
        }
    }

    /**
     * The components that never act although time passes while they could, with the actions that they miss. To rest at a
     * prefix without a bound while others act is not to be overtaken.
     */
    List<Deadlock.Waiting> overtaken() {
        boolean onlyTime = cycle.stream().allMatch(turn -> turn.step.label().isTimeStep());
        return idle(offer -> onlyTime || offer.bound() != Long.MAX_VALUE);
    }

    /** The components that never act, and miss an action which they offer without a time bound. */
    List<Deadlock.Waiting> unbounded() {
        return idle(offer -> offer.bound() == Long.MAX_VALUE);
    }

    /** The processes of an algorithm that act, with the variables that they read, if no step does anything but read. */
    List<Starvation.Spinner> spinning() {
        Map<String, Set<String>> variables = new LinkedHashMap<>();
        for (Turn turn : cycle) {
            if (turn.step.label().isTimeStep()) {
                continue;
            }
            List<Integer> read = having(ComponentState.Role.VARIABLE, turn);
            if (read.isEmpty() || read.stream().anyMatch(turn.step.changed()::contains)) {
                return List.of();
            }
            for (int process : having(ComponentState.Role.PROCESS, turn)) {
                read.forEach(variable -> variables
                        .computeIfAbsent(start.get(process).name(), name -> new LinkedHashSet<>())
                        .add(start.get(variable).name()));
            }
        }
        return variables.entrySet().stream()
                .map(each -> new Starvation.Spinner(each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }

    private static List<Integer> having(ComponentState.Role role, Turn turn) {
        return turn.step.participants().stream()
                .map(Participant::component)
                .filter(component -> turn.before.get(component).role() == role)
                .toList();
    }

    private List<Deadlock.Waiting> idle(Predicate<Offer> counted) {
        return IntStream.range(0, start.size())
                .filter(component ->
                        cycle.stream().allMatch(turn -> turn.partOf(component).isEmpty()))
                .mapToObj(component -> Deadlock.Waiting.of(
                        start.get(component),
                        cycle.stream()
                                .filter(turn -> turn.step.label().isTimeStep())
                                .flatMap(turn -> turn.possible(component))
                                .filter(counted)
                                .toList()))
                .filter(waiting -> !waiting.actions().isEmpty())
                .toList();
    }

    Optional<Restart> restart() {
        return IntStream.range(0, start.size())
                .filter(this::isStarved)
                .mapToObj(starved -> partnerOf(starved).map(partner -> restart(starved, partner)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** One that is blocked now and then is overtaken, and would be with an urgent partner too. */
    private boolean isStarved(int component) {
        return cycle.stream()
                .allMatch(turn -> turn.partOf(component).isEmpty()
                        && turn.possible(component).anyMatch(offer -> offer.bound() == 0)
                        && !(turn.step.label().isTimeStep()
                                && turn.possible(component).anyMatch(offer -> offer.status() == Offer.Status.URGENT)));
    }

    /**
     * A run does not say who synchronises with whom, and a rival can offer the same actions as the partner. But the partner
     * serves both, so it is taken to be the one with more offers. If that does not decide it, nobody is blamed.
     */
    private Optional<Integer> partnerOf(int starved) {
        NavigableMap<Long, List<Integer>> byOffers = IntStream.range(0, start.size())
                .filter(other -> other != starved
                        && cycle.stream()
                                .allMatch(turn ->
                                        joint(turn, starved, other).findAny().isPresent())
                        && !restarts(starved, other).isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(
                        other -> offersOf(other).map(Offer::sharedAs).distinct().count(),
                        TreeMap::new,
                        Collectors.toList()));
        return Optional.ofNullable(byOffers.lastEntry())
                .filter(most -> most.getValue().size() == 1)
                .map(most -> most.getValue().get(0));
    }

    private static Stream<Offer> joint(Turn turn, int starved, int partner) {
        Set<String> wanted = turn.possible(starved).map(Offer::sharedAs).collect(Collectors.toSet());
        return turn.possible(partner).filter(offer -> wanted.contains(offer.sharedAs()));
    }

    /** The steps after which the partner may wait longer than before. */
    private List<Turn> restarts(int starved, int partner) {
        return IntStream.range(0, cycle.size())
                .filter(index -> cycle.get(index).partOf(partner).isPresent()
                        && timeLeft(cycle.get((index + 1) % cycle.size()), starved, partner)
                                > timeLeft(cycle.get(index), starved, partner))
                .mapToObj(cycle::get)
                .toList();
    }

    private static long timeLeft(Turn turn, int starved, int partner) {
        return joint(turn, starved, partner).mapToLong(Offer::bound).min().orElse(0);
    }

    private Restart restart(int starved, int partner) {
        List<Turn> restarts = restarts(starved, partner);
        return new Restart(
                Deadlock.Waiting.of(
                        start.get(starved),
                        cycle.stream().flatMap(turn -> turn.possible(starved)).toList()),
                start.get(partner).name(),
                restarts.stream()
                        .flatMap(turn -> actionOf(turn, partner).stream())
                        .distinct()
                        .toList(),
                restarts.stream()
                        .flatMap(turn -> turn.step.participants().stream())
                        .filter(part -> part.component() != partner)
                        .map(part -> start.get(part.component()).name())
                        .distinct()
                        .toList(),
                offersOf(partner).noneMatch(Offer::read)
                        && restarts.stream()
                                .allMatch(turn -> actions(turn.before.get(partner))
                                        .equals(actions(turn.step.components().get(partner)))));
    }

    private static Optional<String> actionOf(Turn turn, int component) {
        String written = turn.partOf(component).orElseThrow().action();
        return turn.possible(component)
                .filter(offer -> offer.action().equals(written))
                .map(Offer::sharedAs)
                .findFirst();
    }

    private Stream<Offer> offersOf(int component) {
        return cycle.stream().flatMap(turn -> turn.before.get(component).offers().stream());
    }

    private static List<String> actions(ComponentState component) {
        return component.offers().stream().map(Offer::sharedAs).toList();
    }
}
