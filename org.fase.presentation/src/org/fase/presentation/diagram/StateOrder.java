package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;

/**
 * Orders in which a diagram can read: an edge is laid out from its earlier state to its later one. Every state follows
 * one of its neighbours, so the initial state alone comes first.
 */
final class StateOrder {
    private static final int[] SMOOTHING_ROUNDS = {8, 0, 30, 2};
    private static final double NOISE = 0.35;

    private final TransitionSystem system;
    private final Map<State, List<State>> neighbours = new HashMap<>();

    StateOrder(TransitionSystem system) {
        this.system = system;
        system.getStates().forEach(state -> neighbours.put(state, new ArrayList<>()));
        for (State state : system.getStates()) {
            for (Transition transition : state.getTransitions()) {
                neighbours.get(state).add(transition.getTarget());
                neighbours.get(transition.getTarget()).add(state);
            }
        }
    }

    /** By distance from the initial state, averaged among neighbours to keep edges short, and shaken a little. */
    List<State> variant(int number) {
        Map<State, Double> positions = distances();
        for (int round = 0; round < SMOOTHING_ROUNDS[number % SMOOTHING_ROUNDS.length]; round++) {
            Map<State, Double> before = new HashMap<>(positions);
            positions.replaceAll((state, own) -> (own + average(neighbours.get(state), before, own)) / 2);
        }
        if (number >= SMOOTHING_ROUNDS.length) {
            Random random = new Random(number);
            positions.replaceAll((state, own) -> own + NOISE * random.nextGaussian());
        }
        return outwards(positions);
    }

    private static double average(List<State> states, Map<State, Double> positions, double otherwise) {
        return states.stream().mapToDouble(positions::get).average().orElse(otherwise);
    }

    private Map<State, Double> distances() {
        Map<State, Double> distances = new LinkedHashMap<>(Map.of(system.getInitial(), 0.0));
        List<State> queue = new ArrayList<>(distances.keySet());
        for (int next = 0; next < queue.size(); next++) {
            double further = distances.get(queue.get(next)) + 1;
            for (Transition transition : queue.get(next).getTransitions()) {
                if (distances.putIfAbsent(transition.getTarget(), further) == null) {
                    queue.add(transition.getTarget());
                }
            }
        }
        system.getStates().forEach(state -> distances.putIfAbsent(state, (double) queue.size()));
        return distances;
    }

    private List<State> outwards(Map<State, Double> positions) {
        Set<State> order = new LinkedHashSet<>();
        Queue<State> border = new PriorityQueue<>(
                Comparator.<State>comparingDouble(positions::get).thenComparingInt(State::getNumber));
        border.add(system.getInitial());
        while (!border.isEmpty()) {
            State state = border.remove();
            if (order.add(state)) {
                border.addAll(neighbours.get(state));
            }
        }
        order.addAll(system.getStates());
        return List.copyOf(order);
    }
}
