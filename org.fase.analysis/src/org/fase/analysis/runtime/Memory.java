package org.fase.analysis.runtime;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.fase.analysis.control.LimitException;

/**
 * Allocates large arrays only while part of the heap stays free. An OutOfMemoryError could strike any thread of the
 * IDE, so an analysis has to give up before there is one.
 */
public final class Memory {
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 16;

    private static final long UNCHECKED_BYTES = 1 << 18;
    private static final int FREE_SHARE = 10;
    private static final int MIN_GROWTH = 16;

    private Memory() {}

    public static int[] ints(long length) {
        return new int[checked(length, Integer.BYTES)];
    }

    public static int[] ints(long length, int value) {
        int[] array = ints(length);
        Arrays.fill(array, value);
        return array;
    }

    public static long[] longs(long length) {
        return new long[checked(length, Long.BYTES)];
    }

    public static long[] longs(long length, long value) {
        long[] array = longs(length);
        Arrays.fill(array, value);
        return array;
    }

    /** The array itself if it has that length already, or else a copy with room to spare. */
    public static byte[] atLeast(byte[] array, long length) {
        return length <= array.length ? array : Arrays.copyOf(array, checked(spacious(length), Byte.BYTES));
    }

    public static int[] atLeast(int[] array, long length) {
        return length <= array.length ? array : Arrays.copyOf(array, checked(spacious(length), Integer.BYTES));
    }

    public static long[] atLeast(long[] array, long length) {
        return length <= array.length ? array : Arrays.copyOf(array, checked(spacious(length), Long.BYTES));
    }

    /** Refuses unless that many bytes fit. Code that makes many small objects calls it now and then. */
    public static void require(long bytes) {
        if (fits(bytes)) {
            return;
        }
        System.gc();
        // Asking for more after a collection keeps a nearly full heap from being collected over and over.
        if (!fits(bytes + Runtime.getRuntime().maxMemory() / (2 * FREE_SHARE))) {
            throw shortage();
        }
    }

    /** The last resort, should the heap run out between two checks. The work's objects are garbage by then. */
    public static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            throw shortage();
        }
    }

    public static LimitException shortage() {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return new LimitException(
                null, String.format(Locale.ROOT, "reached the memory limit: the heap of %,d MiB is full", mebibytes));
    }

    private static long spacious(long length) {
        return Math.max(length, Math.min(MAX_ARRAY_LENGTH, length + length / 2 + MIN_GROWTH));
    }

    private static int checked(long length, int bytesEach) {
        if (length > MAX_ARRAY_LENGTH) {
            throw new LimitException(null, "reached the memory limit: one table would need more than 2^31 entries");
        }
        if (length * bytesEach > UNCHECKED_BYTES) {
            require(length * bytesEach);
        }
        return (int) length;
    }

    private static boolean fits(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        return used + bytes <= runtime.maxMemory() - runtime.maxMemory() / FREE_SHARE;
    }
}
