package org.fase.presentation.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.junit.jupiter.api.Test;

class WitnessTextTest {
    private static final Label TIME = Label.FULL_TIME_STEP;

    @Test
    void foldsTheCycle() {
        assertEquals("in (1 out in)^999999 1", WitnessText.line(folded(Count.of(999_999), TIME)));
        assertEquals("in (1 out in) for ever", WitnessText.line(folded(Count.INFINITE)));
        assertEquals("in 1 out in 1", WitnessText.line(folded(Count.of(1), TIME)));
    }

    @Test
    void saysAnEndlessRepetitionOnce() {
        var stuck = new Witness("P", steps(Label.IN, TIME, TIME), steps(TIME, TIME), Count.INFINITE, List.of());
        assertEquals("in (1) for ever", WitnessText.line(stuck));
        var busy = new Witness("P", steps(TIME, Label.IN), steps(TIME, Label.IN, TIME), Count.INFINITE, List.of());
        assertEquals("1 in (1 in 1) for ever", WitnessText.line(busy));
    }

    @Test
    void countsEqualLabelsInARow() {
        var hidden = Label.hidden("move(2)");
        assertEquals(
                "in in (1)^4 tau[move(2)]",
                WitnessText.line(List.of(Label.IN, Label.IN, TIME, TIME, TIME, TIME, hidden)));
    }

    @Test
    void leavesOutTheMiddleOfALongTrace() {
        var labels = IntStream.range(0, 10_000)
                .mapToObj(i -> i % 2 == 0 ? Label.IN : Label.OUT)
                .toList();
        assertEquals("in out ".repeat(8) + "... 9,968 more steps ..." + " in out".repeat(8), WitnessText.line(labels));
        assertEquals("in out ".repeat(5_000).strip(), WitnessText.full(labels));
    }

    @Test
    void stepsAfterTheCycleCountEveryRound() {
        assertEquals("""
                no.,step,time,cycle,state
                0,start,0,,P
                1,in,0,,Q
                2,1,1,100 rounds,Q
                3,out,1,100 rounds,Q
                4,in,1,100 rounds,Q
                302,1,101,,Q
                """, TableFormat.CSV.write(StepTable.of(folded(Count.of(100), TIME))));
    }

    private static Witness folded(Count repetitions, Label... suffix) {
        return new Witness("P", steps(Label.IN), steps(TIME, Label.OUT, Label.IN), repetitions, steps(suffix));
    }

    private static List<Step> steps(Label... labels) {
        return Stream.of(labels).map(label -> new Step(label, "Q", List.of())).toList();
    }
}
