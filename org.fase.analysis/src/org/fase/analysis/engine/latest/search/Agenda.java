package org.fase.analysis.engine.latest.search;

import org.fase.analysis.runtime.Memory;

/** The configurations that wait to be expanded, as a binary heap: the lowest rank first, and within a rank the latest. */
final class Agenda {
    // An entry is three longs: the rank, the time, and the record with its note.
    private static final int SIZE = 3;

    private long[] heap = new long[0];
    private int end;

    boolean isEmpty() {
        return end == 0;
    }

    void add(long rank, long time, int record, int note) {
        heap = Memory.atLeast(heap, (long) end + SIZE);
        int at = end;
        end += SIZE;
        while (at > 0 && precedes(rank, time, parent(at))) {
            System.arraycopy(heap, parent(at), heap, at, SIZE);
            at = parent(at);
        }
        heap[at] = rank;
        heap[at + 1] = time;
        heap[at + 2] = (long) record << Integer.SIZE | note;
    }

    long firstRank() {
        return heap[0];
    }

    int firstRecord() {
        return (int) (heap[2] >>> Integer.SIZE);
    }

    int firstNote() {
        return (int) heap[2];
    }

    void removeFirst() {
        end -= SIZE;
        int at = 0;
        for (int child = SIZE; child < end; child = 2 * at + SIZE) {
            if (child + SIZE < end && precedes(heap[child + SIZE], heap[child + SIZE + 1], child)) {
                child += SIZE;
            }
            if (!precedes(heap[child], heap[child + 1], end)) {
                break;
            }
            System.arraycopy(heap, child, heap, at, SIZE);
            at = child;
        }
        System.arraycopy(heap, end, heap, at, SIZE);
    }

    private static int parent(int at) {
        return (at / SIZE - 1) / 2 * SIZE;
    }

    private boolean precedes(long rank, long time, int other) {
        return rank < heap[other] || rank == heap[other] && time > heap[other + 1];
    }
}
