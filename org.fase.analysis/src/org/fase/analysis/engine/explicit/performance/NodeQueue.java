package org.fase.analysis.engine.explicit.performance;

import org.fase.analysis.runtime.Memory;

/**
 * A set of nodes that gives them back in ascending order. It has a bit for each node and a bit for each word of those,
 * so that a layer of few nodes costs little in a large graph.
 */
final class NodeQueue {
    static final int EMPTY = -1;

    private static final int WORD_BITS = 6;

    private final long[] members;
    private final long[] usedWords;
    private int lowest;

    NodeQueue(int nodeCount) {
        members = Memory.longs((nodeCount >> WORD_BITS) + 1);
        usedWords = Memory.longs((members.length >> WORD_BITS) + 1);
    }

    /** Once taking has begun, and until the queue is found empty, only nodes above the last one taken may be added. */
    void add(int node) {
        int word = node >> WORD_BITS;
        members[word] |= 1L << node;
        usedWords[word >> WORD_BITS] |= 1L << word;
    }

    int takeLowest() {
        for (; lowest < usedWords.length; lowest++) {
            if (usedWords[lowest] != 0) {
                int word = lowest << WORD_BITS | Long.numberOfTrailingZeros(usedWords[lowest]);
                int node = word << WORD_BITS | Long.numberOfTrailingZeros(members[word]);
                members[word] &= members[word] - 1;
                if (members[word] == 0) {
                    usedWords[lowest] &= usedWords[lowest] - 1;
                }
                return node;
            }
        }
        lowest = 0;
        return EMPTY;
    }
}
