package org.fase.analysis.result;

/**
 * Tells a state from the others without its text, which may be cut short or missing. A state of a process has the same key
 * whichever engine found it, and each time the model is loaded. The numbers mean nothing else, and may change in later
 * versions.
 *
 * @param scheme how the states were given their keys; only keys of one scheme can be compared
 */
public record StateKey(long scheme, long value) {
    private static final long BY_TERM = 0;

    /** For a state of a process, from the digest of its term. */
    public static StateKey ofTerm(long digest) {
        return new StateKey(BY_TERM, digest);
    }

    /** For a state of the saved graph with that checksum. */
    public static StateKey ofSaved(long checksum, int state) {
        return new StateKey(checksum == BY_TERM ? ~checksum : checksum, state);
    }
}
