package org.fase.analysis.reference;

import static org.fase.analysis.reference.RunError.Kind.SECOND_VARIABLE;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.reference.Offer.Outcome;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Statement;

/** One attempt at an atomic block, on copies of the variables. */
final class AtomicStep {
    private final Set<EObject> reached;
    private Variables locals;
    private Variables shared;
    private Cell touched;

    private AtomicStep(Set<EObject> reached, Variables locals, Variables shared) {
        this.reached = reached;
        this.locals = locals;
        this.shared = shared;
    }

    /** None if an await is false. */
    static List<Outcome> outcomes(Position position, Memory memory, Set<EObject> reached) {
        var step = new AtomicStep(reached, position.locals(), memory.variables());
        Values values = new Values(position.indices(), (use, cell) -> step.get(cell));
        return step.run(((Atomic) position.statement()).getBody(), values)
                ? List.of(new Outcome(position.having(step.locals).next(), memory.with(step.shared)))
                : List.of();
    }

    private boolean run(Block block, Values values) {
        return block == null || block.getStatements().stream().allMatch(statement -> run(statement, values));
    }

    private boolean run(Statement statement, Values values) {
        reached.add(statement);
        if (statement instanceof Await await) {
            return values.holds(await.getCondition());
        }
        if (statement instanceof IfStatement choice) {
            return run(Statements.branch(choice, values), values);
        }
        if (statement instanceof For loop) {
            return values.of(loop.getRange().getValues()).all().stream()
                    .allMatch(index ->
                            run(loop.getBody(), values.with(loop.getRange().getIndex(), index)));
        }
        var assignment = (Assignment) statement;
        Cell target = values.cell(assignment.getTarget());
        long value = values.of(assignment.getValue());
        if (touch(target)) {
            shared = shared.with(target, value);
        } else {
            locals = locals.with(target, value);
        }
        return true;
    }

    private long get(Cell cell) {
        return (touch(cell) ? shared : locals).get(cell);
    }

    /** Whether it is shared. */
    private boolean touch(Cell cell) {
        if (!(cell.declaration() instanceof SharedVariable)) {
            return false;
        }
        RunError.check(touched == null || touched.equals(cell), SECOND_VARIABLE);
        touched = cell;
        return true;
    }
}
