package org.fase.presentation.timeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Participant;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** The components of a run as lanes, and what each does in a step. A run that knows no components has one lane. */
final class Lanes {
    /** The part of one lane in a step; for a time step, the prefixes with which it used up the unit. */
    record Part(int lane, List<String> actions, boolean read) {
        String text() {
            return String.join(", ", actions);
        }
    }

    /** What a component is doing between two steps. */
    enum Activity {
        /** It has not started yet, or it is a process of an algorithm that has ended. */
        ABSENT,
        IDLE,
        /** It offers other actions than it did at first, as a full cell or a fork in use does. */
        BUSY
    }

    private static final String WHOLE_PROCESS = "process";

    private final Witness witness;
    private final StepTimes run;
    private final List<Step> steps;

    /** For each lane its component. Variables and channels come last, so that a step is named on the lane of its process. */
    private final List<Integer> components;

    private final Map<Integer, Integer> laneOf = new HashMap<>();

    /** Each component as it first appears, whether its lane is shown or not. */
    private final Map<Integer, ComponentState> firstStates = new TreeMap<>();

    Lanes(Witness witness, StepTimes run, Predicate<String> shown) {
        this.witness = witness;
        this.run = run;
        steps = witness.steps();
        for (int taken : IntStream.concat(IntStream.of(0), IntStream.rangeClosed(run.first(), run.end()))
                .toArray()) {
            List<ComponentState> state = witness.componentsAfter(taken);
            for (int component = 0; component < state.size(); component++) {
                if (state.get(component).present()) {
                    firstStates.putIfAbsent(component, state.get(component));
                }
            }
        }
        components =
                inOrder().filter(component -> shown.test(nameOf(component))).toList();
        components.forEach(component -> laneOf.put(component, laneOf.size()));
    }

    private Stream<Integer> inOrder() {
        return firstStates.keySet().stream()
                .sorted(Comparator.comparing(
                        component -> firstStates.get(component).role().isPassive()));
    }

    /** Those of the hidden lanes too. */
    List<String> allNames() {
        return inOrder().map(this::nameOf).toList();
    }

    /** A sentence on the hidden lanes, if there are any. */
    List<String> caption() {
        int hidden = firstStates.size() - components.size();
        return hidden == 0 || components.isEmpty()
                ? List.of()
                : List.of(hidden + " of " + firstStates.size() + " lanes " + (hidden == 1 ? "is" : "are") + " hidden.");
    }

    private String nameOf(int component) {
        return firstStates.get(component).name();
    }

    int count() {
        return Math.max(1, components.size());
    }

    String name(int lane) {
        return components.isEmpty() ? WHOLE_PROCESS : nameOf(components.get(lane));
    }

    /** The index of the lane's component; 0 if they are not known. */
    int component(int lane) {
        return components.isEmpty() ? 0 : components.get(lane);
    }

    /** From the top lane down. An action has none only if all who take part are hidden. */
    List<Part> parts(int step) {
        Label label = steps.get(step).label();
        Map<Integer, List<Participant>> byLane = steps.get(step).participants().stream()
                .filter(each -> isShown(each.component()))
                .collect(
                        Collectors.groupingBy(each -> laneOf.get(each.component()), TreeMap::new, Collectors.toList()));
        if (!label.isTimeStep()
                && (components.isEmpty() || steps.get(step).participants().isEmpty())) {
            return List.of(new Part(0, List.of(label.detailed()), false));
        }
        return byLane.entrySet().stream()
                .map(lane -> new Part(
                        lane.getKey(),
                        lane.getValue().stream()
                                .map(Participant::action)
                                .distinct()
                                .toList(),
                        lane.getValue().stream().allMatch(Participant::read)))
                .toList();
    }

    /** The components that take part in a step and have no lane. */
    List<Integer> hiddenIn(int step) {
        return steps.get(step).participants().stream()
                .map(Participant::component)
                .filter(component -> !isShown(component))
                .toList();
    }

    private boolean isShown(int component) {
        return laneOf.containsKey(component);
    }

    /** The lanes whose activity the step may have changed. */
    List<Integer> changed(int step) {
        return steps.get(step).changed().stream()
                .filter(this::isShown)
                .map(laneOf::get)
                .toList();
    }

    Activity activity(int lane, int stepsTaken) {
        if (components.isEmpty()) {
            return Activity.IDLE;
        }
        ComponentState state = state(lane, stepsTaken);
        if (!state.present()
                || state.role() == ComponentState.Role.PROCESS
                        && state.sources().isEmpty()) {
            return Activity.ABSENT;
        }
        return state.role() != ComponentState.Role.TERM
                        || state.offers().isEmpty()
                        || offered(state).equals(offered(firstStates.get(components.get(lane))))
                ? Activity.IDLE
                : Activity.BUSY;
    }

    /** Whether it is the lane of a variable or a channel. */
    boolean holdsValues(int lane) {
        return !components.isEmpty()
                && firstStates.get(components.get(lane)).role().isPassive();
    }

    boolean ofAlgorithm() {
        return firstStates.values().stream().anyMatch(state -> state.role() != ComponentState.Role.TERM);
    }

    boolean hasValues() {
        return holdsValues(count() - 1);
    }

    /** Of a lane that {@link #holdsValues}; empty while its algorithm has not started. */
    String value(int lane, int stepsTaken) {
        return state(lane, stepsTaken).term();
    }

    String firstValue(int lane) {
        return firstStates.get(components.get(lane)).term();
    }

    boolean changesValue(int lane, int step) {
        return holdsValues(lane)
                && steps.get(step).changed().contains(components.get(lane))
                && !value(lane, step).equals(value(lane, step + 1));
    }

    /** If the run is drawn to its end and that is a deadlock: the lanes that still offer actions, with those actions. */
    Map<Integer, String> deadlocked() {
        // What follows a stay that has ended is no part of what the run shows.
        boolean stayEnded = run.stay().filter(stay -> stay.end() < steps.size()).isPresent();
        return run.end() < steps.size() || stayEnded
                ? Map.of()
                : byLane(ofAlgorithm() ? "is blocked at " : "waits for ", Deadlock.waitingAfter(witness));
    }

    /** The lanes that never get a turn in an endless cycle, with the actions they miss. */
    Map<Integer, String> overtaken() {
        return run.hasCycle() ? byLane("never gets to ", Starvation.overtakenIn(witness)) : Map.of();
    }

    /** What stands after the end of lanes: who is deadlocked or starved. */
    Map<Integer, String> remarks() {
        Map<Integer, String> remarks = new TreeMap<>(deadlocked());
        remarks.putAll(overtaken());
        return remarks;
    }

    private Map<Integer, String> byLane(String verb, List<Deadlock.Waiting> waiting) {
        Map<String, Integer> lanes = new HashMap<>();
        for (int lane = 0; lane < components.size(); lane++) {
            lanes.put(name(lane), lane);
        }
        Map<Integer, String> actions = new TreeMap<>();
        waiting.stream()
                .filter(each -> lanes.containsKey(each.component()))
                .forEach(each -> actions.put(lanes.get(each.component()), verb + String.join(" or ", each.actions())));
        return actions;
    }

    private ComponentState state(int lane, int stepsTaken) {
        return witness.componentsAfter(stepsTaken).get(components.get(lane));
    }

    private static Set<String> offered(ComponentState state) {
        return state.offers().stream().map(Offer::action).collect(Collectors.toSet());
    }
}
