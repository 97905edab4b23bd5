package org.fase.analysis.semantics.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.semantics.term.Growth;

/**
 * Notes which local states the whole system reaches, so as to name the definition that keeps a component growing. The other
 * local states prove nothing: a component is expanded ahead of the system, and a partner may never let it get that far.
 */
public final class GrowthWatch {
    /** With fewer terms than this, exploring has not taken long enough to wonder why. */
    private static final long FIRST_SEARCH = 100_000;

    private final Network network;

    private final BitSet[] reached;

    /** For each component, how many visits had been noted when it last came to a new local state. */
    private final long[] lastNews;

    private long visits;
    private long nextSearch = FIRST_SEARCH;
    private Optional<String> hint = Optional.empty();

    /** A counter that seems to have no bound. */
    private Optional<Growth> suspected = Optional.empty();

    private boolean showsSuspected;

    public GrowthWatch(Network network) {
        this.network = network;
        this.reached = new BitSet[network.size()];
        Arrays.setAll(reached, index -> new BitSet());
        this.lastNews = new long[network.size()];
    }

    /** A complete component cannot grow, and need not be noted. */
    public void visit(int component, int local) {
        visits++;
        if (!reached[component].get(local)) {
            reached[component].set(local);
            lastNews[component] = visits;
        }
    }

    /**
     * Notes what keeps growing beside the components.
     *
     * @param isLikely whether it is to be named before a limit is reached
     */
    public void suspect(Growth growth, boolean isLikely) {
        suspected = Optional.of(growth);
        showsSuspected = isLikely;
    }

    /**
     * A progress line, to which the definition is added that keeps growing, if one does. That is looked for each time the
     * number of terms has doubled, so this is cheap to call often.
     */
    public String activity(String activity) {
        long terms = network.component(0).terms().used();
        if (terms >= nextSearch) {
            nextSearch = 2 * terms;
            hint = find().map(Growth::hint);
        } else if (hint.isPresent() && growing().findAny().isEmpty()) {
            hint = Optional.empty();
        }
        return hint.or(() -> suspected.filter(growth -> showsSuspected).map(Growth::hint))
                .map(words -> activity + " (" + words + ")")
                .orElse(activity);
    }

    /** The same refusal, which names the process, and the definition or the counter that keeps growing with its position. */
    public LimitException explain(String process, LimitException limit) {
        List<Growth> growths =
                Stream.concat(find().stream(), suspected.stream()).toList();
        return new LimitException(
                limit.limit().orElse(null),
                process + " " + limit.getMessage()
                        + growths.stream()
                                .map(found -> ". " + found.explanation())
                                .collect(Collectors.joining()),
                limit.position()
                        .or(() -> growths.stream().map(Growth::position).findFirst())
                        .orElse(null));
    }

    private Optional<Growth> find() {
        return growing()
                .boxed()
                .max(Comparator.comparingInt(index -> reached[index].cardinality()))
                .flatMap(index -> Growth.in(reached[index], network.component(index)::term));
    }

    /** A component that has come to nothing new in the second half of the exploration has stopped growing. */
    private IntStream growing() {
        return IntStream.range(0, reached.length)
                .filter(index -> lastNews[index] > visits / 2
                        && !network.component(index).isComplete());
    }
}
