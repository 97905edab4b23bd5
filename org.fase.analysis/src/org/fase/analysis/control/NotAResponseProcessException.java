package org.fase.analysis.control;

import java.util.List;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;

/** The response performance was asked of a process that does not have one. */
public final class NotAResponseProcessException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Witness> witnesses;

    public NotAResponseProcessException(String message, List<Witness> witnesses) {
        super(message);
        this.witnesses = List.copyOf(witnesses);
    }

    private NotAResponseProcessException(String message, SourceRange range, List<Witness> witnesses) {
        super(message, range);
        this.witnesses = List.copyOf(witnesses);
    }

    /** The same refusal, with the place where the question was asked. */
    public NotAResponseProcessException at(SourceRange range) {
        return new NotAResponseProcessException(problems().get(0).message(), range, witnesses);
    }

    /**
     * A shortest trace that shows why; two, if they reach one state with different numbers of pending requests. Empty if
     * the refusal is about several processes.
     */
    public List<Witness> witnesses() {
        return witnesses;
    }
}
