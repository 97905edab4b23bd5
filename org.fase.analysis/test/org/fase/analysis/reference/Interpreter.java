package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.reference.Offer.Outcome;
import org.fase.dsl.pafas.Algorithm;

/** Runs an algorithm as it is written, with clocks. It knows nothing of how the product translates it to PAFAS. */
public final class Interpreter {
    /** @param clock the time since its last step, up to the greatest bound of its offers */
    private record Process(Position position, long clock) {}

    /** @param error what has ended the run, or null */
    private record Snapshot(List<Process> processes, Memory memory, RunError.Kind error) {}

    /** There is one object for each snapshot, since the rules compare states very often. */
    public final class State {
        private final Snapshot snapshot;
        private List<Step> steps;

        private State(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        /** Of a shared variable. */
        public long valueOf(Cell variable) {
            return snapshot.memory().variables().get(variable);
        }

        RunError.Kind error() {
            return snapshot.error();
        }

        List<Step> steps() {
            if (steps == null) {
                steps = derive(snapshot);
            }
            return steps;
        }

        /** One unit of time later. */
        State delayed() {
            return error() != null ? this : delay(snapshot);
        }
    }

    /** @param due whether it can wait no longer */
    record Step(String action, boolean due, State target) {}

    private final Algorithm algorithm;
    private final Statements statements;
    private final Map<Position, List<Offer>> offers = new HashMap<>();
    private final Map<Snapshot, State> states = new HashMap<>();

    Interpreter(Algorithm algorithm) {
        this.algorithm = algorithm;
        long bound = algorithm.getBound() == null ? 1 : Values.CONSTANTS.of(algorithm.getBound());
        this.statements = new Statements(bound, new HashSet<>());
    }

    /** The statements that have been executed so far, and the uses of variables outside atomic blocks. */
    Set<EObject> reached() {
        return statements.reached();
    }

    State start() {
        List<Process> processes = new ArrayList<>();
        for (var declared : algorithm.getProcesses()) {
            Variables.forEachTuple(
                    declared.getRanges(),
                    Values.CONSTANTS,
                    List.of(),
                    (tuple, indices) -> processes.add(new Process(Position.start(declared, indices), 0)));
        }
        return state(processes, Memory.start(algorithm));
    }

    private State delay(Snapshot state) {
        List<Process> later = new ArrayList<>();
        for (Process process : state.processes()) {
            long end = offers(process).stream().mapToLong(Offer::bound).reduce(0, Math::max);
            later.add(new Process(process.position(), Math.min(process.clock() + 1, end)));
        }
        return state(later, state.memory().delayed());
    }

    private List<Step> derive(Snapshot state) {
        List<Step> found = new ArrayList<>();
        for (int mover = 0; mover < state.processes().size(); mover++) {
            Process process = state.processes().get(mover);
            for (Offer offer : offers(process)) {
                boolean due = offer.isDue(process.clock(), state.memory());
                try {
                    for (Outcome outcome : offer.effect().apply(state.memory())) {
                        List<Process> processes = new ArrayList<>(state.processes());
                        processes.set(mover, new Process(outcome.position(), 0));
                        found.add(new Step(offer.action(), due, state(processes, outcome.memory())));
                    }
                } catch (RunError error) {
                    found.add(new Step(offer.action(), due, failed(error)));
                }
            }
        }
        return found;
    }

    /** What a process does before its next step takes no time, so an error in that belongs to the step before. */
    private State state(List<Process> processes, Memory memory) {
        try {
            processes.forEach(this::offers);
            return states.computeIfAbsent(new Snapshot(processes, memory, null), State::new);
        } catch (RunError error) {
            return failed(error);
        }
    }

    private State failed(RunError error) {
        return states.computeIfAbsent(new Snapshot(List.of(), null, error.kind()), State::new);
    }

    private List<Offer> offers(Process process) {
        return offers.computeIfAbsent(process.position(), statements::offers);
    }
}
