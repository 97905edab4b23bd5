package org.fase.dsl.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.Break;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.Goto;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.Loop;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.While;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;

/** Warns of statements that follow a 'goto', a 'break' or a loop without end. Of all conditions it knows only {@code true}. */
final class UnreachableStatements {
    private final Set<Named> used;
    private final ModelProblems problems;
    /** Whether a 'break' leaves the innermost loop under way. */
    private boolean isLeft;

    /** @param used holds the labels that a 'goto' names */
    UnreachableStatements(Set<Named> used, ModelProblems problems) {
        this.used = used;
        this.problems = problems;
    }

    /** Returns whether a run may come to the end of the block. */
    boolean check(Block block) {
        Statement blocker = null;
        boolean isReported = false;
        for (Statement statement : block.getStatements()) {
            if (statement instanceof StatementLabel label) {
                blocker = used.contains(label) ? null : blocker;
            } else if (blocker == null) {
                blocker = ends(statement) ? null : statement;
                isReported = false;
            } else if (!isReported) {
                isReported = true;
                problems.warning(
                        Codes.UNREACHABLE,
                        "No run comes to this statement, since none goes on after the "
                                + Wording.quote(Positions.firstWord(blocker)) + " in line "
                                + Positions.of(blocker).line() + ".",
                        Positions.ofFirstWord(statement));
            }
        }
        return blocker == null;
    }

    private boolean ends(Statement statement) {
        if (statement instanceof Break || statement instanceof Goto) {
            isLeft |= statement instanceof Break;
            return false;
        }
        if (statement instanceof Loop loop) {
            return isLeft(loop.getBody());
        }
        if (statement instanceof While loop) {
            return isLeft(loop.getBody())
                    || !(loop.getCondition() instanceof Reference name && name.getTarget() == BuiltIns.TRUE);
        }
        if (statement instanceof For loop) {
            isLeft(loop.getBody());
            return true;
        }
        List<Block> branches = EcoreUtil2.typeSelect(statement.eContents(), Block.class);
        boolean ends = branches.isEmpty() || statement instanceof IfStatement choice && choice.getOtherwise() == null;
        for (Block branch : branches) {
            ends |= check(branch);
        }
        return ends;
    }

    private boolean isLeft(Block bodyOfLoop) {
        boolean outer = isLeft;
        isLeft = false;
        check(bodyOfLoop);
        boolean inner = isLeft;
        isLeft = outer;
        return inner;
    }
}
