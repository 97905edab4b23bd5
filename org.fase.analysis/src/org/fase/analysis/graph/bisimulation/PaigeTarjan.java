package org.fase.analysis.graph.bisimulation;

import org.fase.analysis.graph.Rts;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The classes of strong bisimilarity in O(m log n), by Paige and Tarjan's partition refinement with labels.
 *
 * <p>Blocks are grouped in compounds, each a range of the partition, and every block is stable under every compound.
 * A round takes a block of at most half its compound out of it and splits by the edges into that block alone. The edges
 * with one source and label into one compound share a counter, which tells whether any still leads to the rest.
 */
final class PaigeTarjan {
    private static final int NONE = -1;
    private static final long PROGRESS_MASK = (1 << 16) - 1;

    private final RunContext context;
    private final RefinablePartition partition;
    private final Predecessors edges;

    private final IntList compoundOfBlock = new IntList();
    private final IntList compoundStarts = new IntList();
    private final IntList compoundEnds = new IntList();
    /** The compounds of several blocks; one may be listed more than once. */
    private final IntList unfinished = new IntList();

    private final int[] counterOfEdge;
    private final IntList counts = new IntList();
    private final IntList freeCounters = new IntList();

    /** The edges into the splitter, as a linked list for each label. */
    private final int[] firstOfLabel;

    private final int[] nextOfEdge;
    private final IntList labelsSeen = new IntList();

    /** For one label: the states with an edge into the splitter, their new counters, and those with no other edge. */
    private final IntList sources = new IntList();

    private final int[] newCounterOfState;
    private final IntList exclusiveSources = new IntList();
    private long steps;

    private PaigeTarjan(Rts rts, RunContext context) {
        this.context = context;
        partition = new RefinablePartition(rts.stateCount());
        edges = Predecessors.of(rts, context);
        counterOfEdge = Memory.ints(rts.transitionCount(), NONE);
        firstOfLabel = Memory.ints(rts.labels().size(), NONE);
        nextOfEdge = Memory.ints(rts.transitionCount());
        newCounterOfState = Memory.ints(rts.stateCount(), NONE);
    }

    /** A number below the number of states for each state, equal for the bisimilar ones. */
    static int[] classes(Rts rts, RunContext context) {
        return new PaigeTarjan(rts, context).refine();
    }

    private int[] refine() {
        compoundOfBlock.add(0);
        splitBy(0);
        while (!unfinished.isEmpty()) {
            int compound = unfinished.last();
            int front = partition.blockAt(compoundStarts.get(compound));
            int back = partition.blockAt(compoundEnds.get(compound) - 1);
            if (front == back) {
                unfinished.removeLast();
            } else if (partition.size(front) <= partition.size(back)) {
                compoundStarts.set(compound, partition.end(front));
                splitBy(front);
            } else {
                compoundEnds.set(compound, partition.start(back));
                splitBy(back);
            }
        }
        return partition.blocks();
    }

    /** Makes the block a compound of its own, and all blocks stable under it. */
    private void splitBy(int splitter) {
        compoundOfBlock.set(splitter, compoundStarts.size());
        compoundStarts.add(partition.start(splitter));
        compoundEnds.add(partition.end(splitter));
        listEdgesInto(splitter);
        while (!labelsSeen.isEmpty()) {
            int label = labelsSeen.removeLast();
            for (int edge = firstOfLabel[label]; edge != NONE; edge = nextOfEdge[edge]) {
                recount(edge);
            }
            firstOfLabel[label] = NONE;
            separate(sources);
            separate(exclusiveSources);
        }
    }

    private void listEdgesInto(int block) {
        for (int position = partition.start(block); position < partition.end(block); position++) {
            step();
            int state = partition.stateAt(position);
            for (int edge = edges.first()[state]; edge < edges.first()[state + 1]; edge++) {
                int label = edges.labels()[edge];
                if (firstOfLabel[label] == NONE) {
                    labelsSeen.add(label);
                }
                nextOfEdge[edge] = firstOfLabel[label];
                firstOfLabel[label] = edge;
            }
        }
    }

    private void recount(int edge) {
        step();
        int source = edges.sources()[edge];
        int old = counterOfEdge[edge];
        if (old != NONE && change(old, -1) == 0) {
            freeCounters.add(old);
            exclusiveSources.add(source);
        }
        if (newCounterOfState[source] == NONE) {
            newCounterOfState[source] = newCounter();
            sources.add(source);
        }
        counterOfEdge[edge] = newCounterOfState[source];
        change(counterOfEdge[edge], 1);
    }

    private int change(int counter, int by) {
        counts.set(counter, counts.get(counter) + by);
        return counts.get(counter);
    }

    private int newCounter() {
        if (!freeCounters.isEmpty()) {
            return freeCounters.removeLast();
        }
        counts.add(0);
        return counts.size() - 1;
    }

    /** Splits these states from the others of their blocks, and empties the list. */
    private void separate(IntList states) {
        while (!states.isEmpty()) {
            step();
            int state = states.removeLast();
            newCounterOfState[state] = NONE;
            partition.mark(state);
        }
        partition.split(this::joinCompoundOf);
    }

    private void joinCompoundOf(int oldBlock) {
        compoundOfBlock.add(compoundOfBlock.get(oldBlock));
        unfinished.add(compoundOfBlock.get(oldBlock));
    }

    private void step() {
        context.spend(1);
        if ((++steps & PROGRESS_MASK) == 0) {
            context.progress("Minimizing", partition.blockCount(), "classes");
        }
    }
}
