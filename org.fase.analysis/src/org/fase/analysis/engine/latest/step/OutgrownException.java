package org.fase.analysis.engine.latest.step;

/** A run has come to a local state that was not expanded when the {@link Events} were listed, so they may lack some. */
public final class OutgrownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int component;
    private final int local;

    OutgrownException(int component, int local) {
        super(null, null, false, false);
        this.component = component;
        this.local = local;
    }

    public int component() {
        return component;
    }

    public int local() {
        return local;
    }
}
