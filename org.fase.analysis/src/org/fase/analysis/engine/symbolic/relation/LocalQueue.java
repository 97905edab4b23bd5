package org.fase.analysis.engine.symbolic.relation;

import org.fase.analysis.runtime.Memory;

/** A first-in, first-out queue of local states that holds each at most once. */
final class LocalQueue {
    private static final int ABSENT = -2;
    private static final int END = -1;

    /** For each local state in the queue, the one behind it. */
    private final int[] next;

    private int head = END;
    private int tail;

    LocalQueue(int width) {
        this.next = Memory.ints(width, ABSENT);
    }

    boolean isEmpty() {
        return head == END;
    }

    void add(int local) {
        if (next[local] != ABSENT) {
            return;
        }
        next[local] = END;
        if (head == END) {
            head = local;
        } else {
            next[tail] = local;
        }
        tail = local;
    }

    int remove() {
        int local = head;
        head = next[local];
        next[local] = ABSENT;
        return local;
    }

    void clear() {
        while (!isEmpty()) {
            remove();
        }
    }
}
