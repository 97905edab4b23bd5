package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.TimeSpent;

/** What a {@link GanttChart} shows of a run, whatever its width. Making it describes the steps; drawing it then is quick. */
final class GanttRun {
    /** A lead-in of more rounds' time than this would squeeze the cycle. */
    private static final int MOST_ROUNDS_OF_LEAD_IN = 2;

    final String title;
    final StepTimes steps;
    final Lanes lanes;
    final BusyBars bars;
    final List<RequestSpan> requests;

    /** What stands at the end of the lanes that are deadlocked or starved. */
    final Map<Integer, String> remarks;

    /** The lanes that are drawn: those that use up time, hold values or have a remark, or else all. */
    final List<Integer> rows;

    private final Witness witness;
    private final Optional<CriticalChain> chain;

    private GanttRun(
            String title,
            Witness witness,
            StepTimes steps,
            Optional<CriticalChain> chain,
            List<RequestSpan> requests,
            Predicate<String> shown) {
        this.title = title;
        this.witness = witness;
        this.steps = steps;
        this.chain = chain;
        this.requests = requests;
        lanes = new Lanes(witness, steps, shown);
        bars = new BusyBars(steps, lanes, chain);
        remarks = lanes.remarks();
        rows = IntStream.range(0, lanes.count())
                .filter(lane -> bars.lanes().isEmpty()
                        || bars.lanes().contains(lane)
                        || lanes.holdsValues(lane)
                        || remarks.containsKey(lane))
                .boxed()
                .toList();
    }

    static GanttRun of(String title, Witness witness, Predicate<Label> isRequest, Predicate<Label> isResponse) {
        long round = Witness.timeUnits(witness.cycle());
        boolean endless = witness.repetitions().isInfinite();
        StepTimes steps = new StepTimes(
                witness,
                !endless || round == 0 || (Witness.timeUnits(witness.prefix()) - 1) / round < MOST_ROUNDS_OF_LEAD_IN);
        Optional<CriticalChain> chain = endless ? CriticalChain.ofCycle(witness) : CriticalChain.ofRun(witness);
        return new GanttRun(title, witness, steps, chain, RequestSpan.of(steps, isRequest, isResponse), name -> true);
    }

    GanttRun withLanes(Predicate<String> shown) {
        return new GanttRun(title, witness, steps, chain, requests, shown);
    }

    /** A channel whose messages use up time has bars instead. */
    boolean showsValues(int lane) {
        return lanes.holdsValues(lane) && bars.on(lane).isEmpty();
    }

    private boolean measuresCycle() {
        return steps.hasCycle() && steps.unitsPerRound() > 0;
    }

    /** As {@code 87%}: the share of the cycle's time, or else of the run's, that the lane uses up. Only all of it is 100%. */
    String share(int lane) {
        if (showsValues(lane)) {
            return "";
        }
        int from = measuresCycle() ? steps.cycleStart() : steps.first();
        int to = measuresCycle() ? steps.cycleEnd() : steps.end();
        long busy = bars.units(lane, from, to);
        long all = steps.units(from, to);
        if (bars.lanes().isEmpty() || busy == 0 || busy == all) {
            return bars.lanes().isEmpty() ? "" : busy == 0 ? "0%" : "100%";
        }
        long percent = Math.round(100.0 * busy / all);
        return percent == 0 ? "<1%" : percent == 100 ? ">99%" : percent + "%";
    }

    List<String> caption() {
        List<String> sentences = new ArrayList<>(List.of(title + "."));
        sentences.addAll(steps.caption());
        chain.ifPresent(found -> sentences.add("Critical chain: " + TimeSpent.equation(found) + "."));
        sentences.addAll(lanes.caption());
        int hidden = lanes.count() - rows.size();
        if (hidden > 0) {
            sentences.add(Phrases.count(hidden, "component")
                    + (hidden == 1 ? " that takes no time is" : " that take no time are") + " not drawn.");
        }
        return sentences;
    }

    String shareMeaning() {
        return "the share of the " + (measuresCycle() ? "cycle" : "run") + " in which it is busy";
    }
}
