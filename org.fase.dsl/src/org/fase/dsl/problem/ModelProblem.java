package org.fase.dsl.problem;

import java.util.List;
import org.eclipse.xtext.diagnostics.Severity;
import org.fase.dsl.source.Position;

/** An error or a warning. {@link Codes} says what the data of each code holds. */
public record ModelProblem(Severity severity, String code, String message, Position position, List<String> data) {
    public ModelProblem {
        data = List.copyOf(data);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return position + (isError() ? ": error: " : ": warning: ") + message;
    }
}
