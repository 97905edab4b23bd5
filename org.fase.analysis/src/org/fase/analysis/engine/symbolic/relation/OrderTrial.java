package org.fase.analysis.engine.symbolic.relation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Network;

/**
 * Chooses among the orders that {@link LevelOrder} proposes, by trying each on a small part of the work. The tries share a
 * budget that grows until one of them finishes, so a bad order costs little more than a good one.
 *
 * @param requests the labels of the requests, which enter best at the top
 * @param trial takes much less work than the question, and more with a worse order
 */
public record OrderTrial(Predicate<Label> requests, Consumer<SymbolicNetwork> trial) {
    /** An order that gets through the trial with less work than this is good enough. */
    private static final long GOOD_ENOUGH = 20_000;

    private static final long FIRST_BUDGET = 400_000;
    private static final int GROWTH = 4;

    SymbolicNetwork compile(Network network, RunContext context) {
        List<Synchronisation> all = Synchronisation.of(network, context);
        List<Integer> entries = all.stream()
                .filter(each -> requests.test(each.label(network)))
                .flatMap(each -> each.components().stream())
                .distinct()
                .toList();
        List<int[]> orders = new LevelOrder(
                        network.size(),
                        all.stream().map(Synchronisation::components).toList(),
                        context)
                .candidates(entries);
        Optional<int[]> best = orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
        for (long budget = FIRST_BUDGET; best.isEmpty(); budget *= GROWTH) {
            long least = budget;
            for (int[] levels : orders) {
                if (least <= GOOD_ENOUGH) {
                    break;
                }
                long work = context.meter()
                        .measure(() -> trial.accept(new SymbolicNetwork(network, all, levels, context)), least)
                        .orElse(least);
                if (work < least) {
                    least = work;
                    best = Optional.of(levels);
                }
            }
        }
        return new SymbolicNetwork(network, all, best.get(), context);
    }
}
