package org.fase.dsl.load;

/**
 * How much the loader accepts.
 *
 * @param maxNesting levels of parentheses, if, rec, sum, par and unary operators; at most {@link #DEEPEST_NESTING}
 * @param maxFileBytes the size of each file; at most {@link #LARGEST_FILE}
 */
public record InputLimits(int maxNesting, long maxFileBytes) {
    /** What a {@link LargeStack} holds. */
    public static final int DEEPEST_NESTING = 50_000;

    public static final long MEBIBYTE = 1L << 20;
    public static final long LARGEST_FILE = 1024 * MEBIBYTE;
    public static final InputLimits DEFAULT = new InputLimits(1000, 4 * MEBIBYTE);

    /** Lowers a limit that is above the greatest possible. */
    public InputLimits {
        if (maxNesting < 1 || maxFileBytes < 1) {
            throw new IllegalArgumentException("The limits on nesting and file size must be positive.");
        }
        maxNesting = Math.min(maxNesting, DEEPEST_NESTING);
        maxFileBytes = Math.min(maxFileBytes, LARGEST_FILE);
    }

    public String nestingMessage() {
        return "This is nested more than " + maxNesting + " levels deep, which is the limit. Give inner parts names of"
                + " their own" + (maxNesting < DEEPEST_NESTING ? raise("--max-nesting") : ".");
    }

    String sizeMessage() {
        String size = maxFileBytes % MEBIBYTE == 0 ? maxFileBytes / MEBIBYTE + " MiB" : maxFileBytes + " bytes";
        return "it is larger than " + size + ", which is the limit. Split it into files that import each other"
                + (maxFileBytes < LARGEST_FILE ? raise("--max-file-size") : ".");
    }

    private static String raise(String option) {
        return ", or raise the limit with " + option + " (in Eclipse: Preferences > FASE).";
    }
}
