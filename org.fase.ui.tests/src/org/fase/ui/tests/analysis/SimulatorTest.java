package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.run;
import static org.fase.ui.tests.analysis.Driver.simulator;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SimulatorTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void stepsGoesBackAndRestarts() throws Exception {
        project.open(project.write("cell.pafas", "Cell = in.out.Cell;"));
        run("simulate", dialog -> {});
        take("in");
        take("1");
        assertEquals("Time 1, after 2 steps. Urgent: out.\nCell: _out.Cell", state());
        assertEquals(List.of("out", "1-{out}"), Widgets.column(Driver.tableWith(simulator(), "leads to"), 0));
        assertEquals(
                2,
                Widgets.all(Driver.timeline(), TimelineCanvas.class)
                        .get(0)
                        .timeline()
                        .orElseThrow()
                        .stepCount());

        press("Step Back");
        assertEquals(
                1, Widgets.all(Driver.timeline(), TimelineCanvas.class).get(0).selected());
        assertEquals("Time 0, after 1 step. Nothing is urgent.\nCell: out.Cell", state());
        press("Step Forward");
        assertTrue(state().startsWith("Time 1, after 2 steps."));
        press("Restart");
        take("1");
        assertEquals(List.of("start", "1"), Driver.stepLabels());
    }

    @Test
    void tellsAMarkedActionThatWaitsFromAnUrgentOne() throws Exception {
        project.open(project.write("pair.pafas", "Pair = (A ||{go} B) / {go};\nA = go.A;\nB = work.go.B;"));
        run("simulate", dialog -> {});
        take("1");
        assertEquals(
                "Time 1, after 1 step. Urgent: work. Marked, but waiting for a partner: go.\nA: _go.A  B: _work.go.B",
                state());
        assertEquals(List.of("B: go.B", "nothing"), Widgets.column(Driver.tableWith(simulator(), "leads to"), 1));

        take("work");
        take("1");
        assertTrue(state().startsWith("Time 2, after 3 steps. Urgent: tau. Time cannot pass.\n"), state());
        press("Whole Terms");
        assertTrue(state().endsWith("\n(_go.A ||{go} _go.B) / {go}"), state());
    }

    @Test
    void aReadStaysOnOneLineHoweverNarrowTheState() throws Exception {
        project.open(project.write("read.pafas", "P = {look} |> a.P;"));
        run("simulate", dialog -> {});
        take("a");
        take("1");
        var state = Widgets.all(simulator(), StyledText.class).get(0);
        int bar = state.getText().indexOf('|');
        for (int width = 120; width < 200; width += 4) {
            state.setSize(width, 600);
            assertEquals(
                    state.getTextBounds(bar, bar).y,
                    state.getLocationAtOffset(state.getText().indexOf('>', bar) + 1).y);
        }
    }

    @Test
    void runsAnInfiniteProcessAndStartsAgainAfterAnEdit() throws Exception {
        var editor = project.open(project.write("bag.pafas", "Bag = in.(out ||| Bag);"));
        run("simulate", dialog -> {});
        Stream.of("in", "in", "in").forEach(SimulatorTest::take);
        assertTrue(state().startsWith("Time 0, after 3 steps."));
        Driver.document(editor).set("Bag = _put.Bag;");
        Wait.until("the stale mark", () -> Widgets.labels(simulator()).contains("Stale"));
        Widgets.followLink(simulator(), "Start again");
        Driver.settle();
        assertTrue(state().startsWith("Time 0, after 0 steps. Urgent: put."));
    }

    @Test
    void aNewViewResumesTheRunAsFarAsTheModelAllows() throws Exception {
        var editor = project.open(project.write("cell.pafas", "Cell = in.out.Cell + in.drop.Cell;"));
        run("simulate", dialog -> {});
        Stream.of("in", "1", "out").forEach(SimulatorTest::take);
        press("Step Back");
        var before = state();

        reopen();
        assertEquals(before, state());
        assertEquals(List.of("start", "in", "1", "out"), Driver.stepLabels());

        Driver.document(editor).set("// Moved.\nCell = in.drop.Cell + in.out.Cell;");
        reopen();
        assertEquals(before, state());

        Driver.document(editor).set("Cell = in.drop.Cell;");
        reopen();
        assertTrue(Widgets.labels(simulator()).contains("allows only 0 of the saved run's 3 steps"));
    }

    @Test
    void aSeedDecidesTheRandomRunWhichEndsWhereNoActionIsPossible() throws Exception {
        var editor = project.open(project.write("coin.pafas", "Coin = heads.Coin + tails.Coin;"));
        run("simulate", dialog -> {});
        var first = randomRun("7");
        assertEquals(31, first.size());
        assertEquals(Set.of("start", "heads", "tails", "1"), Set.copyOf(first));
        assertNotEquals(first, randomRun("8"));
        assertEquals(first, randomRun("7"));

        Driver.document(editor).set("Coin = _heads.nil;");
        run("simulate", dialog -> {});
        assertEquals(List.of("start", "heads"), randomRun("7"));
        assertTrue(Widgets.labels(simulator()).contains("no action is possible"));
    }

    private static List<String> randomRun(String seed) {
        Dialogs.answering(() -> press("Random Run..."), dialog -> {
            Widgets.enter(dialog, "Steps:", "0");
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            Widgets.enter(dialog, "Seed:", seed);
            Widgets.enter(dialog, "Steps:", "30");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        return Driver.stepLabels();
    }

    @Test
    void playFollowsTheRunAndThenGoesOnUntilItIsPaused() throws Exception {
        project.open(project.write("turns.pafas", "P = _a._b.P;"));
        run("simulate", dialog -> {});
        take("a");
        press("Restart");
        press("Play");
        Wait.until("a second step", () -> Driver.stepLabels().size() > 2);
        press("Pause");
        assertEquals(List.of("start", "a", "b"), Driver.stepLabels().subList(0, 3));
        press("Play");
        press("Pause");
    }

    @Test
    void aSavedRunLoadsWithItsConstantsAndABrokenOneSaysWhere() throws Exception {
        project.open(project.write("cell.pafas", "const D = 1;\nCell = in(D).out.Cell;"));
        run("simulate", dialog -> Widgets.enter(dialog, "D:", "4"));
        Stream.of("in(4)", "1", "out").forEach(SimulatorTest::take);
        press("Step Back");
        var before = state();
        var file = project.get().getLocation().toPath().resolve("cell.run");
        ((SimulatorView) TestProject.page().findView(SimulatorView.ID)).save(file);
        Driver.settle();
        run("simulate", dialog -> Widgets.enter(dialog, "D:", ""));

        SimulatorView.load(file);
        Driver.settle();
        assertEquals(before, state());
        assertEquals(List.of("start", "in(4)", "1", "out"), Driver.stepLabels());

        Files.writeString(file, Files.readString(file).replace("taken 2", "taken two"));
        SimulatorView.load(file);
        Driver.settle();
        assertTrue(Widgets.labels(simulator()).contains("cell.run:5:1"), Widgets.labels(simulator()));
        assertEquals(before, state());
    }

    private static void reopen() throws Exception {
        TestProject.page().hideView(TestProject.page().findView(SimulatorView.ID));
        TestProject.page().showView(SimulatorView.ID);
        Driver.settle();
    }

    @Test
    void anErrorIsShownAndTheRunGoesOn() throws Exception {
        project.open(project.write("count.pafas", "P = C(2);\nC(i) = down(6 / i).C(i - 1);"));
        run("simulate", dialog -> {});
        take("down(3)");
        take("down(6)");
        assertTrue(Widgets.labels(simulator()).contains("count.pafas:2:"), Widgets.labels(simulator()));
        take("1");
        assertTrue(state().startsWith("Time 1, after 2 steps."));
    }

    @Test
    void loadsTheWitnessOfATimedTest() throws Exception {
        project.open(project.write("test.pafas", "Cell = in.out.Cell;\nUser = _in._out._omega;"));
        run("test", dialog -> Widgets.enter(dialog, "Observer:", "User"));
        Driver.follow("worst run");
        var witness = Driver.stepLabels();
        Driver.press(Driver.steps(), "Load in Simulator");
        var run = Driver.stepList();
        assertEquals(witness, Widgets.column(run, 1));
        assertTrue(state().startsWith("Time 2,"), state());
        Widgets.click(run, 0, SWT.Selection);
        Driver.settle();
        assertTrue(state().startsWith("Time 0, after 0 steps."), state());
        Widgets.click(run, witness.size() - 1, SWT.Selection);
        Driver.settle();
        assertTrue(state().startsWith("Time 2,"), state());
    }

    @Test
    void theLaterStepsOfALongWitnessAreDescribedToo() throws Exception {
        project.open(project.write("long.pafas", """
            Cell = in.Work(300);
            Work(k) = if (k == 0) out.Cell else _tau.Work(k - 1);
            User = _in._out._omega;
            """));
        run("test", dialog -> Widgets.enter(dialog, "Observer:", "User"));
        Driver.follow("worst run");
        var steps = Driver.stepList();
        var changes = Widgets.column(steps, steps.getColumnCount() - 1);
        assertTrue(changes.get(202).startsWith("Cell: Work(100)"), changes.get(202));
        assertTrue(changes.stream().noneMatch(String::isEmpty));
    }

    private static void take(String label) {
        var possible = Driver.tableWith(simulator(), "leads to");
        possible.forceFocus();
        assertTrue(Widgets.column(possible, 0).contains(label), label + " is not possible in " + state());
        Widgets.click(possible, Widgets.column(possible, 0).indexOf(label), SWT.DefaultSelection);
        Driver.settle();
    }

    private static void press(String tool) {
        Driver.press(simulator(), tool);
    }

    private static String state() {
        return Driver.plain(Widgets.all(simulator(), StyledText.class).get(0));
    }
}
