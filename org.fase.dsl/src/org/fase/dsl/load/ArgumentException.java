package org.fase.dsl.load;

import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;

/** A fault in a text that a user gave outside the model. The message is the problem's, without its position. */
public final class ArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient ModelProblem problem;
    private final String text;

    ArgumentException(ModelProblem problem, String text) {
        super(problem.message());
        this.problem = problem;
        this.text = text;
    }

    /** Its position is within the text, in the file {@link ArgumentParser#ORIGIN}, unless it is in the model. */
    public ModelProblem problem() {
        return problem;
    }

    /** The message with the text and the column, which a lone name does not need. */
    public String located() {
        Position at = problem.position();
        if (!at.file().equals(ArgumentParser.ORIGIN)) {
            return at + ": " + getMessage();
        }
        boolean isWhole = at.length() >= text.strip().length();
        return isWhole
                ? getMessage()
                : "In " + Wording.quote(text) + ", column " + (at.offset() + 1) + ": " + getMessage();
    }
}
