package org.fase.analysis.graph.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;

/** Graphs for the tests of the file formats. */
final class Samples {
    /** Everything that means something in XML or DOT, and letters from outside ASCII and the basic plane. */
    static final String AWKWARD = "a<b>&amp;\"c\"' \\N ]]> --> caf\u00e9 \uD835\uDC9C\t\r\nend\\";

    private Samples() {}

    static RtsHeader header(GraphKind graph) {
        return new RtsHeader("Cell", Map.of("N", 3L), Optional.empty(), graph, false, SourceProperties.NONE);
    }

    /** A response process with each kind of transition. */
    static Rts cell() {
        var labels = new LabelTable();
        var builder = new RtsBuilder(labels);
        builder.addTransition(labels.indexOf(Label.IN), 1);
        builder.addTransition(labels.indexOf(Label.FULL_TIME_STEP), 2);
        builder.endState();
        builder.addTransition(labels.indexOf(Label.hidden("caf\u00e9(1,2)")), 3);
        builder.endState();
        builder.addTransition(labels.indexOf(Label.IN), 1);
        builder.addTransition(labels.indexOf(Label.timeStep(List.of("in"))), 2);
        builder.endState();
        builder.addTransition(labels.indexOf(Label.OUT), 0);
        builder.endState();
        return builder.build(List.of("Cell", "Busy[a -> b]", "_in.Busy", "out.Cell")::get);
    }

    static Path writeCell(Path file) {
        write(file, header(GraphKind.RTS), cell(), state -> state % 2, RunContext.unwatched());
        return file;
    }

    /** One state with a loop, where the action and the term are the given text. */
    static Rts loop(String text) {
        var labels = new LabelTable();
        var builder = new RtsBuilder(labels);
        builder.addTransition(labels.indexOf(Label.visible(text)), 0);
        builder.endState();
        return builder.build(state -> text);
    }

    static Rts random(long seed, int states) {
        var random = new Random(seed);
        var labels = new LabelTable();
        var builder = new RtsBuilder(labels);
        var actions = List.of(Label.IN, Label.TAU, Label.hidden("move(1)"), Label.visible(AWKWARD));
        var steps = List.of(Label.FULL_TIME_STEP, Label.timeStep(List.of("a(1,2)", "b<\u00e9")));
        for (int state = 0; state < states; state++) {
            builder.addTransition(labels.indexOf(Label.visible("a" + random.nextInt(300))), (state + 1) % states);
            for (int more = random.nextInt(4); more > 0; more--) {
                builder.addTransition(labels.indexOf(actions.get(random.nextInt(4))), random.nextInt(states));
            }
            if (random.nextBoolean()) {
                builder.addTransition(labels.indexOf(steps.get(random.nextInt(2))), random.nextInt(states));
            }
            builder.endState();
        }
        return builder.build(state -> state % 3 == 1 ? "" : state + AWKWARD);
    }

    static Path write(Path file, Rts rts) {
        write(file, header(GraphKind.RTS), rts, state -> RtsFiles.NO_PENDING, RunContext.unwatched());
        return file;
    }

    static List<String> read(Path file) {
        return describe(RtsFiles.read(file, RunContext.unwatched()).rts(GraphKind.FULL_STEPS));
    }

    /** A line for each state and transition, to compare graphs by. */
    static List<String> describe(Rts rts) {
        var lines = new ArrayList<String>();
        for (int state = 0; state < rts.stateCount(); state++) {
            lines.add(state + " = " + rts.terms().term(state));
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                lines.add(rts.label(transition).detailed() + " -> " + rts.target(transition));
            }
        }
        return lines;
    }

    static TransitionSystem readModel(Path file) {
        try (var in = Files.newInputStream(file)) {
            return RtsFiles.readModel(in, file, RunContext.unwatched());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void write(Path file, RtsHeader header, Rts rts, IntUnaryOperator pending, RunContext context) {
        try {
            AtomicFile.writeText(
                    file, RtsFiles.text(RtsFormat.of(file).orElseThrow(), file, header, rts, pending, context));
        } catch (IOException failure) {
            throw new InputException(failure.getMessage());
        }
    }
}
