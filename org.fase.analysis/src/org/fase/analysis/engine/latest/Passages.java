package org.fase.analysis.engine.latest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fase.analysis.engine.latest.step.Causes;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.StateTable;

/**
 * The passages of a response process without choices, request by request, until its states repeat.
 *
 * @param first the times of the first entries, which are all 0
 * @param repeatsFrom the passage that follows the last
 * @param request the event of a request
 */
record Passages(List<Passage> list, long[] first, int repeatsFrom, int request) {
    /** With more, following the latest runs is likely to be quicker. */
    private static final int MOST_ACTIONS = 1_000_000;

    private static final int MOST_ENTRIES = 5_000;
    private static final int WORK_PER_ACTION = 8;
    private static final int BYTES_PER_ACTION = 150;

    /** Empty unless there are no choices, and each request leads to its response and to finitely many other actions. */
    static Optional<Passages> of(Events events) {
        int[] requests = labelled(events, Label.IN);
        int[] responses = labelled(events, Label.OUT);
        if (requests.length != 1 || responses.length != 1 || !Causes.isChoiceFree(events)) {
            return Optional.empty();
        }
        try {
            return Optional.of(follow(new Causes(events), requests[0], responses[0]));
        } catch (Causes.IrregularException irregular) {
            return Optional.empty();
        }
    }

    int after(int passage) {
        return passage + 1 < list.size() ? passage + 1 : repeatsFrom;
    }

    private static int[] labelled(Events events, Label label) {
        return IntStream.range(0, events.count())
                .filter(event -> events.label(event).equals(label))
                .toArray();
    }

    private static Passages follow(Causes causes, int request, int response) {
        long[] first = new long[causes.handOver().size() + 1];
        StateTable starts = new StateTable(causes.cursor().events().words());
        List<Passage> list = new ArrayList<>();
        long size = 0;
        int start = starts.add(causes.cursor().key());
        while (start == list.size()) {
            Passage passage = pass(causes, request, response, MOST_ACTIONS - size);
            list.add(passage);
            size += passage.actions().size() + passage.exits().length;
            start = starts.add(causes.cursor().key());
        }
        return new Passages(list, first, start, request);
    }

    private static Passage pass(Causes causes, int request, int response, long mostActions) {
        RunCursor cursor = causes.cursor();
        RunContext context = cursor.events().network().context();
        List<Passage.Occurrence> actions = new ArrayList<>();
        Map<Integer, Integer> counts = new HashMap<>();
        Set<Long> visited = new HashSet<>();
        LongList enabled = new LongList();
        int answer = 0;
        for (int before = -1; before < actions.size(); ) {
            before = actions.size();
            cursor.listAll(enabled);
            for (int index = 0; index < enabled.size(); index++) {
                int event = RunCursor.event(enabled.get(index));
                if (event != request || !counts.containsKey(request)) {
                    answer = event == response ? actions.size() : answer;
                    List<Causes.Cause> waitedFor = causes.fire(enabled.get(index), actions.size());
                    // A state that comes back without a request lies on a cycle that never ends.
                    require(!waitedFor.isEmpty()
                            && visited.add(cursor.hash() + (counts.containsKey(request) || event == request ? 1 : 0)));
                    actions.add(new Passage.Occurrence(event, counts.merge(event, 1, Integer::sum) - 1, waitedFor));
                    context.spend(WORK_PER_ACTION);
                    context.meter().keep(BYTES_PER_ACTION);
                }
            }
            require(actions.size() <= mostActions);
        }
        IntList exits = causes.handOver();
        exits.add(answer);
        require(counts.containsKey(request) && counts.getOrDefault(response, 0) == 1 && exits.size() <= MOST_ENTRIES);
        return new Passage(actions, exits.toArray(), counts);
    }

    private static void require(boolean isRegular) {
        if (!isRegular) {
            throw new Causes.IrregularException();
        }
    }
}
