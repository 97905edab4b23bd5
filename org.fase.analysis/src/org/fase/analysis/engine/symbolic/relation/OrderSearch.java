package org.fase.analysis.engine.symbolic.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.runtime.RunContext;

/**
 * Improves an order by hill climbing on a small copy of the system, where a trial is cheap. Which components synchronise
 * does not show that some counters have a constant sum, yet where these lie decides whether the work grows with the square
 * of the tokens or with a higher power.
 */
final class OrderSearch {
    /** The local states that each component keeps in the small copy. */
    private static final int KEPT_LOCALS = 24;
    /** Unless some component has more local states than this, the copy is not much smaller. */
    private static final int WIDE = 4 * KEPT_LOCALS;

    private static final long BUDGET = 3_000_000;
    private static final long BUDGET_PER_TRIAL = 100_000;
    /** How many levels down a component is moved in one try. */
    private static final int[] SHIFTS = {-1, 1, -2, 2, -3, 3};

    private final Composition small;
    private final Consumer<SymbolicNetwork> trial;
    private final RunContext context;
    private final long endOfBudget;
    private Optional<int[]> best = Optional.empty();
    private long least = BUDGET_PER_TRIAL;

    private OrderSearch(Composition small, Consumer<SymbolicNetwork> trial, RunContext context) {
        this.small = small;
        this.trial = trial;
        this.context = context;
        this.endOfBudget = context.meter().spent() + BUDGET;
    }

    /** An order that does clearly better on the small copy than all of these, if one is found. */
    static Optional<int[]> improve(
            Composition composition, List<int[]> orders, Consumer<SymbolicNetwork> trial, RunContext context) {
        if (composition.timeSteps().stream().allMatch(locals -> locals.length <= WIDE)) {
            return Optional.empty();
        }
        return composition
                .cutTo(KEPT_LOCALS, context)
                .flatMap(small -> new OrderSearch(small, trial, context).from(orders));
    }

    private Optional<int[]> from(List<int[]> orders) {
        orders.forEach(this::consider);
        long atStart = least;
        for (long before = BUDGET_PER_TRIAL; least < before; ) {
            before = least;
            for (int component = 0; component < small.size(); component++) {
                for (int shift : SHIFTS) {
                    tryMoving(component, shift);
                }
            }
        }
        return best.filter(levels -> least < atStart - atStart / 4);
    }

    private void tryMoving(int component, int shift) {
        int[] levels = best.orElseThrow();
        int from = levels[component];
        int to = from + shift;
        if (to >= 0 && to < levels.length && context.meter().spent() < endOfBudget) {
            int[] moved = Arrays.stream(levels)
                    .map(level -> level < Math.min(from, to) || level > Math.max(from, to)
                            ? level
                            : level - Integer.signum(shift))
                    .toArray();
            moved[component] = to;
            consider(moved);
        }
    }

    private void consider(int[] levels) {
        SymbolicNetwork network = new SymbolicNetwork(small, levels, Collecting.WHEN_WORTHWHILE, context);
        long work = context.meter().measure(() -> trial.accept(network), least).orElse(least);
        if (work < least) {
            least = work;
            best = Optional.of(levels);
        }
    }
}
