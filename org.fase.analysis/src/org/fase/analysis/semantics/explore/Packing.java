package org.fase.analysis.semantics.explore;

import java.util.function.IntPredicate;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.network.Network;

/**
 * Where each component's local state lies in the 64-bit words of a packed state, after those of the {@link PackedCounters}. No field
 * straddles two words.
 */
public final class Packing {
    private static final int MAX_WIDTH = Integer.SIZE - 1;

    final int words;
    final int[] word;
    final int[] shift;
    final int[] mask;

    private final int counterWords;

    /** A component that is still being expanded gets room to grow, so that states are seldom packed anew. */
    Packing(Network network, PackedCounters counters) {
        this(network, counters, index -> false);
    }

    /** @param isEndless the components that get room for any number of local states */
    public Packing(Network network, PackedCounters counters, IntPredicate isEndless) {
        counterWords = counters.words();
        word = new int[network.size()];
        shift = new int[network.size()];
        mask = new int[network.size()];
        int current = counterWords;
        int used = 0;
        for (int index = 0; index < network.size(); index++) {
            int width = Integer.SIZE
                    - Integer.numberOfLeadingZeros(network.component(index).size() - 1);
            if (!network.component(index).isComplete()) {
                width = Math.min(MAX_WIDTH, width + width / 2 + 2);
            }
            if (isEndless.test(index)) {
                width = MAX_WIDTH;
            }
            if (used + width > Long.SIZE) {
                current++;
                used = 0;
            }
            word[index] = current;
            shift[index] = used;
            mask[index] = (int) ((1L << width) - 1);
            used += width;
        }
        words = current + 1;
    }

    public int words() {
        return words;
    }

    public void change(long[] key, int component, int from, int to) {
        key[word[component]] ^= (long) (from ^ to) << shift[component];
    }

    /** The first component from that one on whose local states differ, or the number of components. */
    public int nextDifference(long[] key, long[] other, int from) {
        int component = from;
        while (component < word.length
                && ((key[word[component]] ^ other[word[component]]) >>> shift[component] & mask[component]) == 0) {
            component++;
        }
        return component;
    }

    public int local(long[] keys, int offset, int component) {
        return (int) (keys[offset + word[component]] >>> shift[component]) & mask[component];
    }

    /** Fills in the state at that offset as {@link Quantities#evaluate} takes it. */
    public void read(Quantities quantities, long[] keys, int offset, long[] state) {
        for (int quantity = 0; quantity < quantities.size(); quantity++) {
            state[quantity] = quantity < quantities.counterCount()
                    ? PackedCounters.value(keys, offset, quantity)
                    : local(keys, offset, quantities.component(quantity));
        }
    }

    void unpack(long[] keys, int offset, int[] locals) {
        for (int component = 0; component < locals.length; component++) {
            locals[component] = local(keys, offset, component);
        }
    }

    /** Writes the state at {@code offset}, packed the other way, into an empty key of this packing. */
    void repack(Packing other, long[] keys, int offset, long[] key) {
        System.arraycopy(keys, offset, key, 0, counterWords);
        for (int component = 0; component < word.length; component++) {
            key[word[component]] |= (long) other.local(keys, offset, component) << shift[component];
        }
    }
}
