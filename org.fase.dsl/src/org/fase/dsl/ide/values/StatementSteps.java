package org.fase.dsl.ide.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Either;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.While;
import org.fase.dsl.source.Positions;

/** Says how many steps the statements of algorithms take, and within what time. */
public final class StatementSteps {
    /** Operands to look at for one file. It bounds the time that a check after each pause in typing takes. */
    private static final long EFFORT = 200_000;

    private static final String NO_STEP = "This statement takes no step of its own.";
    private static final String CHOICE = "the choice, which is invisible and urgent";

    private final ConstantValues values;
    private final SharedReads reads;

    public StatementSteps(ConstantValues values) {
        this.values = values;
        reads = new SharedReads(values, EFFORT);
    }

    /** A sentence or two; none for a statement with an error, whose count would be a guess. */
    public Optional<String> of(Statement statement) {
        if (!isComplete(statement)) {
            return Optional.empty();
        }
        if (EcoreUtil2.getContainerOfType(statement.eContainer(), Atomic.class) != null) {
            return Optional.of(
                    "This statement takes no step of its own: it is part of the one step of its atomic block.");
        }
        return Optional.of(withOwnStep(statement).orElseGet(() -> withReadsOnly(statement)));
    }

    /** The blocks in it do not matter. */
    private boolean isComplete(Statement statement) {
        List<EObject> parts = statement.eContents().stream()
                .filter(part -> !(part instanceof Block))
                .toList();
        return !values.isUnchecked(statement)
                && parts.stream().noneMatch(values::hasError)
                && parts.stream()
                        .flatMap(part -> Contents.of(part, Reference.class).stream())
                        .allMatch(name -> name.getTarget() != null);
    }

    private Optional<String> withOwnStep(Statement statement) {
        if (statement instanceof ActionStatement step) {
            Action action = step.getAction();
            return Optional.of(
                    oneStep(statement, () -> reads.inAll(action.getIndices()), "the action" + boundOf(action)));
        }
        if (statement instanceof Assignment assignment) {
            return withOwnStep(assignment);
        }
        if (statement instanceof Send send) {
            Supplier<StepRange> count =
                    () -> reads.inAll(send.getChannel().getIndices()).then(reads.inAll(send.getFields()));
            return Optional.of(oneStep(send, count, "sending" + within(send) + " if the channel has room"));
        }
        if (statement instanceof Receive receive) {
            return Optional.of(
                    oneStep(receive, () -> reads.inAll(receive.getChannel().getIndices()), receiving(receive)));
        }
        if (statement instanceof Atomic) {
            return Optional.of(oneStep(statement, () -> StepRange.NONE, "the whole block" + within(statement)));
        }
        return statement instanceof Either
                ? Optional.of(oneStep(statement, () -> StepRange.NONE, CHOICE))
                : Optional.empty();
    }

    private Optional<String> withOwnStep(Assignment assignment) {
        if (assignment.getChoices() != null) {
            return Optional.of(oneStep(assignment, () -> readsOf(assignment), CHOICE));
        }
        return assignment.getTarget().getTarget() instanceof SharedVariable
                ? Optional.of(oneStep(assignment, () -> readsOf(assignment), "a write" + within(assignment)))
                : Optional.empty();
    }

    private StepRange readsOf(Assignment assignment) {
        return reads.inAll(assignment.getTarget().getIndices())
                .then(
                        assignment.getChoices() != null
                                ? reads.in(assignment.getChoices())
                                : reads.inAll(List.of(assignment.getValue())));
    }

    private String withReadsOnly(Statement statement) {
        if (statement instanceof Assignment assignment) {
            return onlyReads(statement, () -> readsOf(assignment), "");
        }
        if (statement instanceof IfStatement choice) {
            return onlyReads(statement, () -> reads.untilOneHolds(choice.getConditions()), " to choose a branch");
        }
        if (statement instanceof While loop) {
            return onlyReads(
                    statement,
                    () -> reads.inAll(List.of(loop.getCondition())),
                    " for each round, besides those of its body");
        }
        if (statement instanceof Await wait) {
            return onlyReads(statement, () -> reads.inAll(List.of(wait.getCondition())), " for each round");
        }
        return statement instanceof For loop
                ? onlyReads(statement, () -> reads.in(loop.getRange().getValues()), " to evaluate its range")
                : NO_STEP;
    }

    private String oneStep(Statement statement, Supplier<StepRange> count, String step) {
        StepRange before = reads.over(rangesAround(statement), count);
        String first = before.equals(StepRange.NONE) ? "" : readsText(before, statement) + ", then ";
        return "This statement takes " + before.then(StepRange.ONE).counting("step") + ": " + first + step + ".";
    }

    private String onlyReads(Statement statement, Supplier<StepRange> count, String purpose) {
        StepRange all = reads.over(rangesAround(statement), count);
        return all.equals(StepRange.NONE)
                ? "This statement takes no step of its own, as it reads no shared variable."
                : "This statement takes " + all.counting("step") + purpose + ": " + readsText(all, statement) + ".";
    }

    private String readsText(StepRange count, Statement statement) {
        return count.counting("read") + (count.most() > 1 ? ", each" : "") + within(statement);
    }

    private static List<IndexRange> rangesAround(Statement statement) {
        List<IndexRange> ranges = new ArrayList<>();
        for (EObject outer = statement.eContainer(); outer != null; outer = outer.eContainer()) {
            if (outer instanceof For loop) {
                ranges.add(0, loop.getRange());
            } else if (outer instanceof AlgorithmProcess process) {
                ranges.addAll(0, process.getRanges());
            }
        }
        return ranges;
    }

    private String boundOf(Action action) {
        if (action.isUnbounded()) {
            return ", which has no bound and may never happen";
        }
        if (action.isUrgent()) {
            return ", which is urgent and lets no time pass";
        }
        return action.getBound() == null ? within(action) : " within " + time(action.getBound());
    }

    private String receiving(Receive receive) {
        Channel channel = receive.getChannel().getTarget();
        return "receiving, which is due once the receiver's bound (" + stepBound(receive) + ") and the message's"
                + (channel == null ? "" : " (" + time(channel.getDelay()) + ")") + " have both run out";
    }

    private String within(EObject place) {
        return " within " + stepBound(place);
    }

    private String stepBound(EObject place) {
        return time(EcoreUtil2.getContainerOfType(place, Algorithm.class).getBound());
    }

    /** As in "L = 2" or "5 time units". A bound that is left out is 1. */
    private String time(Expression bound) {
        if (bound == null || bound instanceof Literal) {
            long units = bound == null ? 1 : ((Literal) bound).getValue();
            return units + (units == 1 ? " time unit" : " time units");
        }
        OptionalLong value = values.valueOf(bound, Map.of());
        return Positions.oneLineText(bound) + (value.isPresent() ? " = " + value.getAsLong() : "");
    }
}
