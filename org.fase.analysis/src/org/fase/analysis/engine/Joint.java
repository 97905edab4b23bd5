package org.fase.analysis.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Wiring;

/** Parts of a network that move together, and the port that their joint move goes to. */
public record Joint<P>(int port, List<P> parts) {
    /** Beyond this many parts in all, the number of joints is taken to be exponential. */
    private static final long MOST_PARTS = 4_000_000;

    /** What listing a joint costs, in units of work. */
    private static final int COST = 4;

    /**
     * Joins the offers at the gates in every way, and gives the joints that are transitions of the whole network.
     *
     * @throws DeclinedException if there are too many
     */
    public static <P> List<Joint<P>> reachingOutside(List<Joint<P>> offers, Wiring wiring, RunContext context) {
        Deque<Joint<P>> open = new ArrayDeque<>(offers);
        List<Joint<P>> outside = new ArrayList<>();
        Map<Integer, List<Joint<P>>> waiting = new HashMap<>();
        long parts = 0;
        while (!open.isEmpty()) {
            Joint<P> next = open.remove();
            if (Wiring.isOutside(next.port)) {
                outside.add(next);
                continue;
            }
            int output = wiring.output(Wiring.gate(next.port));
            for (Joint<P> partner : waiting.getOrDefault(next.port ^ 1, List.of())) {
                open.add(new Joint<>(
                        output,
                        Stream.concat(partner.parts.stream(), next.parts.stream())
                                .toList()));
                context.spend(COST + open.getLast().parts.size() / COST);
                parts += open.getLast().parts.size() + COST;
                if (parts > MOST_PARTS) {
                    throw new DeclinedException("its components can synchronise in too many combinations");
                }
            }
            waiting.computeIfAbsent(next.port, port -> new ArrayList<>()).add(next);
        }
        return outside;
    }
}
