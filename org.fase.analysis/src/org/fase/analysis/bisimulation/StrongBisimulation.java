package org.fase.analysis.bisimulation;

import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.work.IntList;
import org.fase.analysis.work.Memory;
import org.fase.analysis.work.Work;

/** Minimizes a graph by strong bisimulation. Taus count as steps, but all of them look alike. */
public final class StrongBisimulation {
    private StrongBisimulation() {}

    /**
     * A minimal graph, which has the table of labels of the original.
     *
     * @param classes for each state of the original, the state of the minimal graph that is bisimilar to it
     */
    public record Quotient(Rts rts, int[] classes) {}

    /** The classes are numbered breadth first; each has the term and the transitions of the member met first. */
    public static Rts minimize(Rts rts, Work work) {
        return quotient(rts, work).rts();
    }

    public static Quotient quotient(Rts rts, Work work) {
        int[] classes = PaigeTarjan.classes(rts, work);
        int[] numbers = Memory.ints(rts.stateCount(), -1);
        RtsBuilder builder = new RtsBuilder(LabelTable.of(rts.labels()));
        IntList representatives = new IntList();
        numbers[classes[Rts.INITIAL]] = 0;
        representatives.add(Rts.INITIAL);
        for (int next = 0; next < representatives.size(); next++) {
            work.tick(next);
            int state = representatives.get(next);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int target = rts.target(transition);
                if (numbers[classes[target]] < 0) {
                    numbers[classes[target]] = representatives.size();
                    representatives.add(target);
                }
                builder.addTransition(rts.labelIndex(transition), numbers[classes[target]]);
            }
            builder.endState();
        }
        for (int state = 0; state < classes.length; state++) {
            classes[state] = numbers[classes[state]];
        }
        return new Quotient(builder.build(rts.terms().through(representatives.toArray())), classes);
    }
}
