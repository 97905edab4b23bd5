package org.fase.analysis.semantics.algorithm;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.semantics.algorithm.NextStep.Outcome;
import org.fase.dsl.pafas.Channel;

/**
 * Finds values that runs really leave in the cells, by listing the first states of the whole algorithm, breadth first and without
 * time. It answers no question: it only tells a {@link LookAhead} which values to take next.
 */
final class ReachedValues {
    private final Declarations declarations;
    private final Map<SharedCell, Integer> positions = new HashMap<>();
    private final Numbering<ProcessPoint> points = new Numbering<>();

    /** A channel holds its messages, and a variable one value. */
    private final Numbering<List<List<Long>>> contents = new Numbering<>();

    /** A state has the number of each process's point, and then that of each cell's contents. */
    private final Numbering<IntBuffer> states = new Numbering<>();

    private final int processCount;
    private int visited;

    ReachedValues(Declarations declarations, Unfolder unfolder) {
        this.declarations = declarations;
        this.processCount = declarations.processes().size();
        IntList initial = new IntList();
        declarations.processes().forEach(process -> initial.add(points.add(unfolder.start(process))));
        for (SharedCell cell : declarations.cells()) {
            positions.put(cell, initial.size());
            initial.add(contents.add(cell.isChannel() ? List.of() : List.of(cell.initial())));
        }
        states.add(IntBuffer.wrap(initial.toArray()));
    }

    /**
     * Goes on until there are no more states, or the receiver wants no more values.
     *
     * @return false if it stopped sooner, because it holds that many numbers of points and contents
     */
    boolean search(long mostNumbers, Unfolder unfolder, BiPredicate<SharedCell, List<Long>> receiver) {
        boolean wantsMore = true;
        for (; wantsMore && visited < states.size(); visited++) {
            int[] state = states.get(visited).array();
            if ((long) states.size() * state.length > mostNumbers) {
                return false;
            }
            for (int process = 0; process < processCount; process++) {
                for (Iterator<Outcome> possible =
                                outcomes(state, process, unfolder).iterator();
                        possible.hasNext(); ) {
                    Outcome outcome = possible.next();
                    states.add(IntBuffer.wrap(after(state, process, outcome)));
                    Optional<Access> leaving =
                            outcome.access().filter(access -> access.left().isPresent());
                    wantsMore &= leaving.map(access ->
                                    receiver.test(access.cell(), access.left().get()))
                            .orElse(true);
                }
            }
        }
        return true;
    }

    private Stream<Outcome> outcomes(int[] state, int process, Unfolder unfolder) {
        try {
            return unfolder.stepsAt(points.get(state[process])).stream()
                    .flatMap(step -> step.outcomesFor(
                            cell -> heldIn(state, cell).stream().limit(1).toList()))
                    .filter(outcome -> outcome.access()
                            .map(access -> hasRoom(state, access))
                            .orElse(true));
        } catch (InputException leftToTheEngines) {
            return Stream.empty();
        }
    }

    private boolean hasRoom(int[] state, Access access) {
        return !(access.cell().declaration() instanceof Channel channel)
                || access.left().isEmpty()
                || heldIn(state, access.cell()).size() < declarations.capacityOf(channel);
    }

    private int[] after(int[] state, int process, Outcome outcome) {
        int[] next = state.clone();
        next[process] = points.add(outcome.target());
        outcome.access().ifPresent(access -> {
            boolean dropsFirst = access.cell().isChannel()
                    ? access.found().isPresent()
                    : access.left().isPresent();
            Stream<List<Long>> kept = heldIn(state, access.cell()).stream().skip(dropsFirst ? 1 : 0);
            next[positions.get(access.cell())] =
                    contents.add(Stream.concat(kept, access.left().stream()).toList());
        });
        return next;
    }

    private List<List<Long>> heldIn(int[] state, SharedCell cell) {
        return contents.get(state[positions.get(cell)]);
    }
}
