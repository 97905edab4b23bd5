package org.fase.analysis.engine.formula;

import org.fase.analysis.runtime.LongList;

/**
 * Guesses a period in which the layer vectors grow evenly, from two hashes of each: one of its nodes, and one that is
 * linear in its values. A guess proves nothing; a {@link Certificate} does.
 */
final class PeriodGuess {
    static final int NONE = 0;

    /** A period must fit this share of the vectors seen, so that a coincidence does not hide the true one for long. */
    private static final int FITTED_SHARE = 8;

    private final LongList supports = new LongList();
    private final LongList sums = new LongList();
    private int notBefore;
    private long nextSearch;

    void add(LayerVector<?> vector) {
        LayerVector.Fingerprint fingerprint = vector.fingerprint();
        supports.add(fingerprint.support() + (vector.earlier() == LayerVector.INFINITE ? 1 : 0));
        sums.add(fingerprint.sum() + vector.earlier());
    }

    /** @param visits the work done on layers so far; guessing takes no more than that */
    int period(long visits) {
        int count = sums.size();
        if (count < notBefore || visits < nextSearch) {
            return NONE;
        }
        int window = 1 + count / FITTED_SHARE;
        long comparisons = 0;
        for (int period = 1; 2 * period + window <= count; period++) {
            int fitted = 0;
            while (fitted < window && growsEvenly(count - 1 - fitted, period)) {
                fitted++;
            }
            if (fitted == window) {
                notBefore = count + 2 * window;
                return period;
            }
            comparisons += fitted + 1;
        }
        nextSearch = visits + FITTED_SHARE * comparisons;
        return NONE;
    }

    private boolean growsEvenly(int last, int period) {
        int middle = last - period;
        int first = middle - period;
        return supports.get(last) == supports.get(middle)
                && supports.get(middle) == supports.get(first)
                && sums.get(last) - sums.get(middle) == sums.get(middle) - sums.get(first);
    }
}
