package org.fase.analysis.reference;

import static org.fase.analysis.reference.Values.changed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.Loop;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.While;

/**
 * How far one process of an algorithm has got, and all that it knows.
 *
 * @param statement the one that it executes, or null if it has ended
 * @param indices those of the process and of the for loops that it is in
 * @param ends the last index of each of those loops
 * @param read the values that it has read for this statement so far
 */
record Position(
        Statement statement, Map<Parameter, Long> indices, Map<For, Long> ends, Variables locals, List<Long> read) {

    static Position start(AlgorithmProcess process, Values indices) {
        Variables locals = Variables.declare(process.getBody().getVariables(), indices);
        return new Position(null, indices.indices(), Map.of(), locals, List.of()).into(process.getBody());
    }

    Position having(Cell local, long value) {
        return having(locals.with(local, value));
    }

    Position having(Variables others) {
        return new Position(statement, indices, ends, others, read);
    }

    Position havingRead(long value) {
        List<Long> longer = new ArrayList<>(read);
        longer.add(value);
        return new Position(statement, indices, ends, locals, longer);
    }

    /** At the start of that statement, and out of the for loops that it is not in. */
    Position at(Statement next) {
        Map<Parameter, Long> keptIndices = new HashMap<>(indices);
        Map<For, Long> keptEnds = new HashMap<>(ends);
        for (For loop : ends.keySet()) {
            if (!isInside(next, loop.getBody())) {
                keptIndices.remove(loop.getRange().getIndex());
                keptEnds.remove(loop);
            }
        }
        return new Position(next, keptIndices, keptEnds, locals, List.of());
    }

    Position into(Block block) {
        return from(block, 0);
    }

    Position next() {
        return after(statement);
    }

    Position outOfLoop() {
        EObject around = statement;
        while (!(around instanceof Loop || around instanceof While || around instanceof For)) {
            around = around.eContainer();
        }
        return after((Statement) around);
    }

    /** In the round of the loop that has this index, or after the loop if there is none. */
    Position round(For loop, long index, long end) {
        if (index > end) {
            return after(loop);
        }
        var inner = changed(indices, loop.getRange().getIndex(), index);
        return new Position(statement, inner, changed(ends, loop, end), locals, read).into(loop.getBody());
    }

    private Position after(Statement done) {
        Block block = (Block) done.eContainer();
        return from(block, block.getStatements().indexOf(done) + 1);
    }

    private Position from(Block block, int index) {
        EObject owner = block.eContainer();
        if (index < block.getStatements().size()) {
            return at(block.getStatements().get(index));
        }
        if (owner instanceof For loop) {
            return round(loop, indices.get(loop.getRange().getIndex()) + 1, ends.get(loop));
        }
        if (owner instanceof Loop || owner instanceof While) {
            return at((Statement) owner);
        }
        return owner instanceof Statement around ? after(around) : at(null);
    }

    private static boolean isInside(EObject part, Block block) {
        return part != null && (part == block || isInside(part.eContainer(), block));
    }
}
