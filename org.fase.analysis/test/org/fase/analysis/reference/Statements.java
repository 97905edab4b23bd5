package org.fase.analysis.reference;

import static org.fase.analysis.reference.RunError.Kind.EMPTY_ANY;
import static org.fase.analysis.reference.RunError.Kind.EXPRESSION;
import static org.fase.analysis.reference.RunError.Kind.LOOP_WITHOUT_STEP;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.reference.Offer.Outcome;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.Break;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Either;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.Goto;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.Loop;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Select;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.While;

/**
 * The steps of each statement. A statement is evaluated from its start after each read, with the values read so far,
 * until it needs no further one.
 *
 * @param bound the algorithm's
 * @param reached collects the statements that are executed and the variables that are read
 */
record Statements(long bound, Set<EObject> reached) {
    private static final String TAU = "tau";

    /** Evaluation has come to a shared variable that is still to be read. */
    private static final class Unread extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Cell cell;

        Unread(Cell cell) {
            super(null, null, false, false);
            this.cell = cell;
        }
    }

    /** Null if no condition holds and there is no else. */
    static Block branch(IfStatement choice, Values values) {
        for (int index = 0; index < choice.getConditions().size(); index++) {
            if (values.holds(choice.getConditions().get(index))) {
                return choice.getBranches().get(index);
            }
        }
        return choice.getOtherwise();
    }

    List<Offer> offers(Position position) {
        return offers(position, Set.of());
    }

    /** @param passed where the process has been since its last step */
    private List<Offer> offers(Position position, Set<Position> passed) {
        if (position.statement() == null) {
            return List.of();
        }
        Set<Position> longer = new HashSet<>(passed);
        RunError.check(longer.add(position), LOOP_WITHOUT_STEP);
        reached.add(position.statement());
        if (position.statement() instanceof Select select) {
            return select.getBranches().stream()
                    .flatMap(branch -> offers(position.into(branch), longer).stream())
                    .toList();
        }
        try {
            Position next = withoutStep(position, values(position));
            return next != null ? offers(next, longer) : steps(position, values(position));
        } catch (Unread unread) {
            return List.of(new Offer(
                    TAU,
                    bound,
                    memory -> List.of(
                            new Outcome(position.havingRead(memory.variables().get(unread.cell)), memory))));
        }
    }

    private Values values(Position position) {
        Iterator<Long> read = position.read().iterator();
        return new Values(position.indices(), (use, cell) -> {
            reached.add(use);
            if (!(cell.declaration() instanceof SharedVariable)) {
                return position.locals().get(cell);
            }
            if (!read.hasNext()) {
                throw new Unread(cell);
            }
            return read.next();
        });
    }

    /** Where the statement leads, or null if it has a step of its own. */
    private static Position withoutStep(Position position, Values values) {
        Statement statement = position.statement();
        if (statement instanceof Assignment assignment
                && assignment.getValue() != null
                && !(assignment.getTarget().getTarget() instanceof SharedVariable)) {
            return position.having(values.cell(assignment.getTarget()), values.of(assignment.getValue()))
                    .next();
        }
        if (statement instanceof IfStatement choice) {
            Block branch = branch(choice, values);
            return branch == null ? position.next() : position.into(branch);
        }
        if (statement instanceof While loop) {
            return values.holds(loop.getCondition()) ? position.into(loop.getBody()) : position.next();
        }
        if (statement instanceof Await await) {
            return values.holds(await.getCondition()) ? position.next() : position.at(await);
        }
        if (statement instanceof Loop loop) {
            return position.into(loop.getBody());
        }
        if (statement instanceof For loop) {
            var range = values.of(loop.getRange().getValues());
            return position.round(loop, range.low(), range.high());
        }
        if (statement instanceof Break) {
            return position.outOfLoop();
        }
        if (statement instanceof Goto jump) {
            return position.at(jump.getTarget());
        }
        return statement instanceof StatementLabel ? position.next() : null;
    }

    private List<Offer> steps(Position position, Values values) {
        Statement statement = position.statement();
        if (statement instanceof ActionStatement step) {
            Action action = step.getAction();
            String name = Translation.spelling(action.getName(), values.of(action.getIndices()));
            return List.of(new Offer(name, bound(action, values), position.next()));
        }
        if (statement instanceof Assignment assignment) {
            return assignment.getValue() == null
                    ? any(assignment, position, values)
                    : List.of(write(assignment, position, values));
        }
        if (statement instanceof Either either) {
            return either.getBranches().stream()
                    .map(branch -> new Offer(TAU, 0, position.into(branch)))
                    .toList();
        }
        if (statement instanceof Atomic) {
            return List.of(new Offer(TAU, bound, memory -> AtomicStep.outcomes(position, memory, reached)));
        }
        return List.of(
                statement instanceof Send send
                        ? send(send, position, values)
                        : receive((Receive) statement, position, values));
    }

    private long bound(Action action, Values values) {
        if (action.isUnbounded()) {
            return Term.Prefix.NO_BOUND;
        }
        long own = action.getBound() != null ? values.of(action.getBound()) : action.isUrgent() ? 0 : bound;
        RunError.check(own >= 0, EXPRESSION);
        return own;
    }

    private Offer write(Assignment assignment, Position position, Values values) {
        Cell target = values.cell(assignment.getTarget());
        long value = values.of(assignment.getValue());
        return new Offer(
                TAU,
                bound,
                memory -> List.of(new Outcome(
                        position.next(), memory.with(memory.variables().with(target, value)))));
    }

    private static List<Offer> any(Assignment assignment, Position position, Values values) {
        Cell target = values.cell(assignment.getTarget());
        List<Long> choices = values.of(assignment.getChoices()).all();
        RunError.check(!choices.isEmpty(), EMPTY_ANY);
        return choices.stream()
                .map(value -> new Offer(
                        TAU,
                        0,
                        memory -> List.of(
                                new Outcome(position.having(target, value).next(), memory))))
                .toList();
    }

    private Offer send(Send send, Position position, Values values) {
        Cell channel = channel(send.getChannel(), values);
        List<Long> message = values.of(send.getFields());
        Memory.checkMessage(channel, message);
        return new Offer(
                TAU,
                bound,
                memory -> memory.isFull(channel)
                        ? List.of()
                        : List.of(new Outcome(position.next(), memory.afterSending(channel, message))));
    }

    private Offer receive(Receive receive, Position position, Values values) {
        Cell channel = channel(receive.getChannel(), values);
        return new Offer(TAU, bound, memory -> memory.isDue(channel), memory -> {
            if (memory.messages(channel).isEmpty()) {
                return List.of();
            }
            Iterator<Long> fields = memory.messages(channel).get(0).iterator();
            Position filled = position;
            for (Reference target : receive.getTargets()) {
                filled = filled.having(values(filled).cell(target), fields.next());
            }
            return List.of(new Outcome(filled.next(), memory.afterReceiving(channel)));
        });
    }

    private static Cell channel(ChannelReference use, Values values) {
        Cell channel = new Cell(use.getTarget(), values.of(use.getIndices()));
        Memory.checkChannel(channel);
        return channel;
    }
}
