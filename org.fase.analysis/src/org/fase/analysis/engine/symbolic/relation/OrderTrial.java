package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/**
 * Chooses among the orders of the levels by trying each. They take turns until one finishes, and each goes on from the
 * results that its forest remembers, so a bad order costs little more than the best. The question then finds the results
 * of the winner remembered too.
 *
 * @param requests the labels of the requests, which enter best at the top
 * @param trial takes no more work than the question, and more with a worse order
 */
public record OrderTrial(Predicate<Label> requests, Consumer<SymbolicNetwork> trial) {
    /** An order that gets through the trial with less work than this is good enough. */
    private static final long GOOD_ENOUGH = 20_000;

    private static final long FIRST_BUDGET = 400_000;
    /** The forests of all orders together may fill one part in so many of the heap. */
    private static final int HEAP_PART = 4;

    /** An order, and how far it has come. */
    private static final class Candidate {
        private final int[] levels;
        private Optional<SymbolicNetwork> network = Optional.empty();
        private long work;

        Candidate(int[] levels) {
            this.levels = levels;
        }

        long bytes() {
            return network.map(compiled -> compiled.forest().bytes()).orElse(0L);
        }
    }

    SymbolicNetwork compile(Composition composition, Collecting collecting, RunContext context) {
        Function<int[], SymbolicNetwork> layOut =
                levels -> new SymbolicNetwork(composition, levels, collecting, context);
        List<int[]> orders = proposals(composition, context);
        List<Candidate> candidates =
                new ArrayList<>(orders.stream().map(Candidate::new).toList());
        for (long budget = FIRST_BUDGET; candidates.size() > 1; budget += budget / 2) {
            Optional<Candidate> winner = round(candidates, budget, layOut, context);
            if (winner.isPresent()) {
                candidates.retainAll(List.of(winner.get()));
            } else if (budget == FIRST_BUDGET) {
                OrderSearch.improve(composition, orders, trial, context)
                        .ifPresent(better -> candidates.add(0, new Candidate(better)));
            } else if (bytes(candidates) > Runtime.getRuntime().maxMemory() / HEAP_PART) {
                candidates.remove(Collections.max(candidates, Comparator.comparingLong(Candidate::bytes)));
            }
        }
        Candidate chosen = candidates.get(0);
        SymbolicNetwork network = chosen.network.orElseGet(() -> layOut.apply(chosen.levels));
        network.forest().shareHeapWith(0);
        return network;
    }

    private List<int[]> proposals(Composition composition, RunContext context) {
        List<Synchronisation> all = composition.synchronisations();
        List<Integer> entries = all.stream()
                .filter(each -> requests.test(each.label(composition.network())))
                .flatMap(each -> each.components().stream())
                .filter(component -> component < composition.network().size())
                .distinct()
                .toList();
        return new LevelOrder(
                        composition.size(),
                        all.stream().map(Synchronisation::components).toList(),
                        context)
                .candidates(entries);
    }

    /** Lets each go on until it has done that much in all, and gives the one that has finished with the least. */
    private Optional<Candidate> round(
            List<Candidate> candidates, long budget, Function<int[], SymbolicNetwork> layOut, RunContext context) {
        Optional<Candidate> best = Optional.empty();
        long least = budget;
        for (Candidate candidate : candidates) {
            if (least <= GOOD_ENOUGH || candidate.work >= least) {
                continue;
            }
            SymbolicNetwork network = candidate.network.orElseGet(() -> layOut.apply(candidate.levels));
            candidate.network = Optional.of(network);
            network.forest().shareHeapWith(bytes(candidates) - candidate.bytes());
            long before = context.meter().spent();
            boolean finished = context.meter()
                    .measure(() -> trial.accept(network), least - candidate.work)
                    .isPresent();
            candidate.work += context.meter().spent() - before;
            if (finished && (best.isEmpty() || candidate.work < least)) {
                least = candidate.work;
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    private static long bytes(List<Candidate> candidates) {
        return candidates.stream().mapToLong(Candidate::bytes).sum();
    }
}
