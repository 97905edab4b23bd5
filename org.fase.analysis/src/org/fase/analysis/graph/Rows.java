package org.fase.analysis.graph;

/** For tables whose row r holds the entries from {@code first[r]} up to {@code first[r + 1]}. */
public final class Rows {
    private Rows() {}

    /** The row that holds an entry, by binary search. */
    public static int rowOf(int[] first, int rowCount, int entry) {
        int low = 0;
        int high = rowCount - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (first[middle] <= entry) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
