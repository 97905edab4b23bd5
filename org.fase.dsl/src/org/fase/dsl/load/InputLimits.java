package org.fase.dsl.load;

import org.fase.dsl.parser.NestingLimit;
import org.fase.dsl.problem.Wording;

/**
 * How much the loader accepts.
 *
 * @param maxNesting the levels of a {@link NestingLimit}; at most {@link #DEEPEST_NESTING}
 * @param maxFileBytes the size of each file; at most {@link #LARGEST_FILE}
 */
public record InputLimits(int maxNesting, long maxFileBytes) {
    public static final int DEEPEST_NESTING = NestingLimit.DEEPEST.levels();

    public static final long MEBIBYTE = 1L << 20;
    public static final long LARGEST_FILE = 1024 * MEBIBYTE;
    public static final InputLimits DEFAULT = new InputLimits(NestingLimit.DEFAULT.levels(), 4 * MEBIBYTE);

    /** Lowers a limit that is above the greatest possible. */
    public InputLimits {
        if (maxNesting < 1 || maxFileBytes < 1) {
            throw new IllegalArgumentException("The limits on nesting and file size must be positive.");
        }
        maxNesting = Math.min(maxNesting, DEEPEST_NESTING);
        maxFileBytes = Math.min(maxFileBytes, LARGEST_FILE);
    }

    NestingLimit nesting() {
        return new NestingLimit(maxNesting);
    }

    String sizeMessage() {
        String size = maxFileBytes % MEBIBYTE == 0 ? maxFileBytes / MEBIBYTE + " MiB" : maxFileBytes + " bytes";
        return "it is larger than " + size + ", which is the limit. Split it into files that import each other"
                + (maxFileBytes < LARGEST_FILE ? Wording.raiseLimit("max-file-size") : ".");
    }
}
