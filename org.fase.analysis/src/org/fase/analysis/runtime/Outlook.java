package org.fase.analysis.runtime;

/** How an engine judges its own chances on a question. Beside other engines, it gets a share of the work to match. */
public enum Outlook {
    /** The model has nothing that the engine is good at. */
    POOR(32),
    FAIR(4),
    /** The model has what the engine is best at. */
    GOOD(1),
    /** The model also has what keeps the other engines from answering. */
    UNRIVALLED(1);

    private final int weight;

    Outlook(int weight) {
        this.weight = weight;
    }

    /** What so much work counts as when turns are handed out. */
    public long weigh(long work) {
        return work * weight / FAIR.weight;
    }
}
