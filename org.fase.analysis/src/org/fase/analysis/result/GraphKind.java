package org.fase.analysis.result;

/** Which time steps a graph keeps; the states that then cannot be reached go too. Each kind keeps fewer than the one before. */
public enum GraphKind {
    /** All of them. */
    RTS("rts"),
    /** The paper's rRTS: full ones, and those that refuse {@code out} while a request is pending. */
    REDUCED("reduced"),
    /** The paper's G: full ones. */
    FULL_STEPS("full-steps"),
    /** None. */
    UNTIMED("untimed");

    private final String spelling;

    GraphKind(String spelling) {
        this.spelling = spelling;
    }

    /** The name on the command line and in files. */
    @Override
    public String toString() {
        return spelling;
    }
}
