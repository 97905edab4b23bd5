package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.Contribution;
import org.fase.analysis.engine.symbolic.relation.Synchronisation.LocalMove;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.network.Network;

/**
 * The counters of a condition, each as one more level beside those of the components. Its local states are the values 0, -1, 1, -2,
 * 2 and so on. Like a component it is expanded only so far, and further once the system is seen to get there.
 */
public final class CounterLevels {
    private static final int FIRST_REACH = 8;
    private static final int GROWTH = 4;

    /** The work on a level can grow with the square of its width, so it would take far longer to meet a limit here than in a list. */
    private static final int GREATEST_REACH = 2_048;

    private final List<ActionCounter> counters;

    /** For each counter, the greatest value that is expanded. The least is its negative. */
    private final int[] reach;

    CounterLevels(List<ActionCounter> counters) {
        this.counters = counters;
        this.reach = Memory.ints(counters.size(), FIRST_REACH);
    }

    public static long valueOf(int local) {
        return local % 2 == 0 ? local / 2 : -(local + 1) / 2;
    }

    private static int localOf(int value) {
        return value >= 0 ? 2 * value : -2 * value - 1;
    }

    /** Each counter takes part in the transitions that change it. */
    Composition beside(Composition alone, RunContext context) {
        List<Synchronisation> joined = new ArrayList<>(alone.synchronisations());
        List<int[]> timeSteps = new ArrayList<>(alone.timeSteps());
        for (int index = 0; index < counters.size(); index++) {
            ActionCounter counter = counters.get(index);
            int most = reach[index];
            Map<Integer, Contribution> byChange = new HashMap<>();
            context.spend(joined.size() + (long) most);
            joined.replaceAll(each -> {
                int change = counter.change(each.label(alone.network()));
                return change == 0
                        ? each
                        : each.joinedBy(byChange.computeIfAbsent(
                                        change, key -> new Contribution(timeSteps.size(), moves(change, most))))
                                .orElseThrow();
            });
            timeSteps.add(IntStream.rangeClosed(0, localOf(most + 1))
                    .map(local -> local <= localOf(most) ? local : Composition.UNEXPANDED)
                    .toArray());
        }
        return new Composition(alone.network(), timeSteps, joined, alone.violations());
    }

    /** Gives more values to the counters that the system takes beyond theirs. */
    void expandBeyond(UnexpandedException reached, Network network, GrowthWatch growth) {
        for (int index = 0; index < counters.size(); index++) {
            long farthest = valueOf(reached.localsOf(network.size() + index).length() - 1);
            if (Math.abs(farthest) > reach[index]) {
                counters.get(index).report(farthest, growth);
                if (reach[index] >= network.context().limit(Limit.STATES)) {
                    throw network.context().reached(Limit.STATES);
                }
                if (reach[index] >= GREATEST_REACH) {
                    throw new DeclinedException(String.format(
                            Locale.ROOT,
                            "the counter %s gets beyond %,d, and may have no bound",
                            counters.get(index).name(),
                            farthest - Long.signum(farthest)));
                }
                reach[index] *= GROWTH;
            }
        }
    }

    private static List<LocalMove> moves(int change, int most) {
        return IntStream.rangeClosed(-most, most)
                .mapToObj(value -> new LocalMove(localOf(value), localOf(value + change)))
                .toList();
    }
}
