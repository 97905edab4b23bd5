package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.assertSays;
import static org.fase.ui.tests.analysis.Driver.results;
import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Questions without a result have their own rows in the results view. */
class RowsInResultsTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void anErrorAndALimitStandAmongTheVerdicts() throws Exception {
        LimitPreferences.store().setValue(Limit.STATES.option(), 100);
        open("""
                Ok = a.b.Ok;
                Down(i) = a(6 / i).Down(i - 1);
                Up(i) = a.Up(i + 1);
                assert Ok deadlock free;
                assert Down(2) deadlock free;
                assert Ok never b;
                assert Up(0) deadlock free;
                assert not Ok never a;
                """, "Ok =");
        run("verify");
        assertEquals(
                List.of(
                        "Ok deadlock free: holds",
                        "Down(2) deadlock free: stopped by an error",
                        "Ok never b: fails: b can occur",
                        "Up(0) deadlock free: stopped at a limit",
                        "not Ok never a: holds: as claimed, a can occur"),
                Driver.verdicts());
        assertEquals(
                List.of("holds", "yes", "error", "no", "limit", "yes"),
                Driver.csv().lines().map(line -> line.split(",")[1]).toList());
        Driver.assertHeadline("2 of 5 are not decided; of the rest, 1 fails");
    }

    @Test
    void theRunToAnErrorStepsAndLoadsInTheSimulator() throws Exception {
        open("Down(i) = a(6 / i).Down(i - 1);\nassert Down(2) deadlock free;", "Down");
        run("verify");
        Driver.follow("a(3) a(6)");
        assertEquals(List.of("start", "a(3)", "a(6)"), Driver.stepLabels());
        Driver.press(Driver.steps(), "Load in Simulator");
        assertEquals(List.of("start", "a(3)"), Driver.stepLabels());
    }

    @Test
    void aSweepGoesOnPastItsLimitAndTellsTheCauseOnce() throws Exception {
        Driver.listStates();
        LimitPreferences.store().setValue(Limit.STATES.option(), 100);
        open("const N = 1;\nFarm = par(i : 1..(N % 2) * 9 + 1) Cell;\nCell = in.tau.out.Cell;", "Farm");
        run("analyzeWith", dialog -> Widgets.enter(dialog, "N:", "1..4"));
        assertEquals(List.of("limit", "3n", "limit", "3n"), column("asymptotic", 2));
        assertSays("Farm (N = 1): stopped at a limit\nFarm (N = 2): rp(n) = 3n");
        assertSays("likewise Farm (N = 3)");
    }

    @Test
    void cancellingKeepsTheAssertionsThatWereDecided() throws Exception {
        Driver.listStates();
        open(
                "Cell = a.b.c.Cell;\nHuge = par(i : 1..40) Cell;\nassert Cell deadlock free;\nassert Huge deadlock free;",
                "Cell");
        Driver.start("verify");
        Wait.until("the second assertion", () -> Widgets.labels(results()).contains("Huge"));
        Widgets.followLink(results(), "Cancel");
        Driver.settle();
        Driver.assertHeadline("1 of 2 is not decided; of the rest, 1 holds");
        assertEquals(List.of("holds", "cancelled"), column("verdict", 1));
        assertTrue(Driver.copy("Copy as Text").contains("cancelled: the results are incomplete"));
    }

    @Test
    void aPreferredEngineThatCannotAnswerIsNamed() throws Exception {
        LimitPreferences.store().setValue(LimitPreferences.ENGINE, EngineChoice.SYMBOLIC.toString());
        open("P = a.P;\nassert P faster than P;", "P =");
        run("verify");
        assertSays("engine explicit; symbolic was chosen, but it");
        assertTrue(Driver.csv().contains("explicit; symbolic was chosen"), Driver.csv());
    }

    @Test
    void aVerdictKeepsTheCaseOfItsProcess() throws Exception {
        open("P = a.P;", "P =");
        run("compare", dialog -> Widgets.enter(dialog, "Expressions:", "a.nil, b.nil"));
        assertSays("a.nil and b.nil are unrelated");
    }

    private void open(String text, String caret) throws CoreException {
        Driver.pointAt(project.open(project.write("rows.pafas", text)), caret);
    }

    private static List<String> column(String titleInTable, int index) {
        return Widgets.column(Driver.tableWith(results(), titleInTable), index);
    }
}
