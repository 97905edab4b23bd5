package org.fase.analysis.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.algorithm.equations.StepPlace;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.source.Positions;

/** An action prefix in the text of a process, or a statement that takes steps. It stands for all its instances, whatever the parameters. */
public final class WrittenPrefix {
    private final SourceRange position;
    private final String action;
    private final boolean isUrgent;

    /** This prefix and those after it in its chain; empty for a statement. */
    private final List<Action> rest;

    /** The definition that the chain ends in, if it does. */
    private final Optional<Definition> called;

    private final Supplier<ProcessSource> withThisUrgent;

    WrittenPrefix(Prefix chain, int index, Supplier<ProcessSource> withThisUrgent) {
        Action syntax = chain.getActions().get(index);
        this.position = new SyntaxOrigin(syntax).range();
        this.action = textOf(syntax);
        this.isUrgent = syntax.isUrgent();
        this.rest = chain.getActions().subList(index, chain.getActions().size());
        this.called = chain.getNext() instanceof Call call && call.getTarget() instanceof Definition definition
                ? Optional.of(definition)
                : Optional.empty();
        this.withThisUrgent = withThisUrgent;
    }

    WrittenPrefix(StepPlace statement, Supplier<ProcessSource> withThisUrgent) {
        this.position = statement.range();
        this.action = statement.text();
        this.isUrgent = statement.isUrgent();
        this.rest = List.of();
        this.called = Optional.empty();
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
        return action;
    }

    public boolean isUrgent() {
        return isUrgent;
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
        if (rest.isEmpty() || other.rest.isEmpty()) {
            return this == other;
        }
        for (int offset = 0; offset < Math.min(rest.size(), other.rest.size()); offset++) {
            if (!rest.get(offset).getName().equals(other.rest.get(offset).getName())) {
                return false;
            }
        }
        return called.isEmpty()
                || other.called.isEmpty()
                || rest.size() == other.rest.size() && called.equals(other.called);
    }
}
