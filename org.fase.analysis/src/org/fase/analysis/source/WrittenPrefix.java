package org.fase.analysis.source;

import java.util.List;
import java.util.function.Supplier;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.source.Positions;

/** An action prefix in the text of a process. It stands for all its instances, whatever the parameters. */
public final class WrittenPrefix {
    private final Action syntax;
    private final Prefix chain;
    private final int index;
    private final SourceRange position;
    private final Supplier<ProcessSource> withThisUrgent;

    WrittenPrefix(Prefix chain, int index, Supplier<ProcessSource> withThisUrgent) {
        this.syntax = chain.getActions().get(index);
        this.chain = chain;
        this.index = index;
        this.position = new SyntaxOrigin(syntax).range();
        this.withThisUrgent = withThisUrgent;
    }

    static String textOf(Action action) {
        List<String> indices =
                action.getIndices().stream().map(Positions::oneLineText).toList();
        return action.getName() + (indices.isEmpty() ? "" : "(" + String.join(", ", indices) + ")");
    }

    public SourceRange position() {
        return position;
    }

    /** Without its time bound. */
    public String action() {
        return textOf(syntax);
    }

    public boolean isUrgent() {
        return syntax.isUrgent();
    }

    /** The same process, except that this prefix is urgent. */
    public ProcessSource madeUrgent() {
        return withThisUrgent.get();
    }

    /**
     * Whether the two can give the same term. Equal terms are one object, which knows only the place where it was first
     * met, so a state that names one of these places may stand for the other.
     */
    public boolean mayEqual(WrittenPrefix other) {
        List<Action> mine = rest();
        List<Action> theirs = other.rest();
        for (int offset = 0; offset < Math.min(mine.size(), theirs.size()); offset++) {
            if (!mine.get(offset).getName().equals(theirs.get(offset).getName())) {
                return false;
            }
        }
        if (chain.getNext() instanceof Call call
                && call.getTarget() instanceof Definition
                && other.chain.getNext() instanceof Call otherCall
                && otherCall.getTarget() instanceof Definition) {
            return mine.size() == theirs.size() && call.getTarget() == otherCall.getTarget();
        }
        return true;
    }

    private List<Action> rest() {
        return chain.getActions().subList(index, chain.getActions().size());
    }
}
