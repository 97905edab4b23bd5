package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.assertSays;
import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.fase.analysis.ui.marks.VerdictMinings;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VerifyTest {
    private static final String MODEL = """
            const D = 1;
            Server = (ask.work<D>.reply.Server) / {work};
            Once = ask.nil;
            assert Server deadlock free;
            assert Server answers ask with reply within 2;
            assert Once deadlock free;
            """;

    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    private IEditorPart editor;

    @Test
    void verdictsStandBesideTheirLinesAndGoStaleOnAnEdit() throws Exception {
        open(MODEL, "const");
        Widgets.chooseFromMenu(editor.getAdapter(Control.class), "FASE", "Verify");
        Driver.settle();
        Driver.assertHeadline("1 of 3 assertions fails");
        assertEquals(
                Map.of(4, "\u2713 holds", 5, "\u2713 holds: latency 2", 6, "\u2717 fails: a deadlock can be reached"),
                labels());

        Driver.document(editor).replace(0, "const D = 1".length(), "\nconst D = 2");
        assertEquals("stale: holds: latency 2", labels().get(6));

        Driver.pointAt(editor, "within");
        run("verifyOne");
        assertEquals(
                Map.of(5, "stale: holds", 6, "\u2717 fails: latency 3", 7, "stale: fails: a deadlock can be reached"),
                labels());
    }

    @Test
    void aWarningTurnsTheVerdictAmberAndPrefixesThatNeverFireAreDimmedUntilAnEdit() throws Exception {
        var model = "A = a.A + x(0).A;\nB = go.x(1).B;\nassert A ||{x(*)} B deadlock free;";
        open(model, "A = ");
        var text = editor.getAdapter(ITextViewer.class).getTextWidget();
        IntPredicate isDimmed = offset -> text.getStyleRangeAtOffset(offset) != null
                && Colors.dimmed(text).equals(text.getStyleRangeAtOffset(offset).foreground);
        minings();
        run("verify");

        assertEquals(Map.of(3, "\u26a0 holds, with a warning"), labels());
        assertSays("model.pafas:2:8: B gets stuck");
        Wait.until("the dimming", () -> isDimmed.test(model.indexOf("x(0)")) && isDimmed.test(model.indexOf("x(1)")));
        assertFalse(isDimmed.test(model.indexOf("go")));

        Driver.document(editor).replace(model.length(), 0, " ");
        Wait.until("the usual colours", () -> !isDimmed.test(model.indexOf("x(0)")));
    }

    @Test
    void aClaimAboutAMisspeltActionIsAmber() throws Exception {
        open("P = ask.P;\nassert P never aks;\nassert not P never ask;", "P = ");
        minings();
        run("verify");

        assertEquals("\u26a0 holds, with a warning", labels().get(2));
        assertFalse(labels().get(3).contains("warning"));
        assertSays("model.pafas:2:16: The process can never perform 'aks'");
    }

    @Test
    void aClickOnAVerdictOpensItsWitnessWhichTheSimulatorTakes() throws Exception {
        open(MODEL, "const");
        run("verify");
        Driver.pointAt(editor, "assert Server deadlock");
        run("verifyOne");

        minings().get(6).getAction().accept(null);
        assertEquals(List.of("start", "ask"), Driver.stepLabels());
        Driver.press(Driver.steps(), "Load in Simulator");
        assertEquals("A run of Once in model.pafas", Driver.runTitle());
        assertEquals(List.of("start", "ask"), Driver.stepLabels());
    }

    @Test
    void theOutlineVerifiesTheAssertionOfItsRow() throws Exception {
        open("P = a.P;\nassert P deadlock free;\nassert P never a;", "P");
        TestProject.page().showView(IPageLayout.ID_OUTLINE);
        var outline = Widgets.tableStarting("P");
        Wait.until("the assertions' rows", () -> outline.getItemCount() == 3);
        Widgets.click(outline, 2, SWT.Selection);
        Widgets.chooseFromMenu(outline, "FASE", "Verify This Assertion");
        Driver.settle();
        assertEquals(Map.of(3, "\u2717 fails: a can occur"), labels());
    }

    @Test
    void aSweepGivesThePatternOfTheLatencyAndMarksTheFirstFailure() throws Exception {
        open(MODEL, "const");
        run("verifyWith", dialog -> Widgets.enter(dialog, "D:", "1..4"));
        assertSays("latency = D + 1");
        assertEquals("\u2717 fails: latency 3, with D = 2", labels().get(5));

        run("verifyWith", dialog -> {
            Widgets.enter(dialog, "D:", "");
            Widgets.enter(dialog, "Assertion:", "Server ||{ask} Once never reply");
        });
        assertSays("fails: reply can occur");
    }

    @Test
    void anAssertionThatCannotBeDecidedDoesNotStopTheOthers() throws Exception {
        open("P(i) = a(1 / i).P(i - 1);\nassert P(1) deadlock free;\nassert a.nil implements a.nil;", "P(i)");
        run("verify");
        assertEquals(Map.of(2, "\u2717 not decided: stopped by an error", 3, "\u2713 holds"), labels());

        Driver.document(editor).set("P = a.P;");
        run("repeat");
        assertSays("model.pafas has no assertions\nadd one such as assert P deadlock free;");
        assertEquals(Map.of(), labels());
    }

    @Test
    void pickingRequestsAndResponsesWritesTheDefinitionAndAnalysesIt() throws Exception {
        open("Desk = sum(i : 0..1) ask(i).log(i).in.reply.Desk;", "Desk");
        run("analyze");
        Dialogs.answering(() -> Driver.follow("pick the requests and responses"), dialog -> {
            var lists = Widgets.all(dialog, Table.class);
            Widgets.tick(lists.get(0), "ask(*)", "ask(0)");
            Widgets.tick(lists.get(1), "ask(1)");
            assertTrue(Widgets.labels(dialog).contains("ask(1) cannot be both a request and a response."));
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            Widgets.tick(lists.get(1), "reply");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        assertTrue(
                Driver.document(editor)
                        .get()
                        .endsWith("\n\nDeskService = (Desk / {in, log(*)})[ask(*) -> in, reply -> out];\n"),
                Driver.document(editor).get());
        assertSays("DeskService: rp(n) = 4n");
    }

    @Test
    void theDialogsTakeProcessExpressions() throws Exception {
        open(MODEL, "const");
        run(
                "analyzeWith",
                dialog -> Widgets.enter(dialog, "Expressions:", "Server[ask -> in, reply -> out], rec X.in.out.X"));
        assertSays("Server[ask -> in, reply -> out]: rp(n) = 3n\nrec X.in.out.X: rp(n) = 2n");
    }

    private void open(String text, String caret) throws CoreException {
        editor = project.open(project.write("model.pafas", text));
        Driver.pointAt(editor, caret);
    }

    /** By line, counted from 1. */
    private Map<Integer, ICodeMining> minings() throws Exception {
        var asked = new VerdictMinings().provideCodeMinings(editor.getAdapter(ITextViewer.class), null);
        Wait.until("the verdicts", asked::isDone);
        var byLine = new TreeMap<Integer, ICodeMining>();
        for (var mining : asked.get()) {
            byLine.put(
                    Driver.document(editor).getLineOfOffset(mining.getPosition().getOffset()) + 1, mining);
        }
        return byLine;
    }

    private Map<Integer, String> labels() throws Exception {
        var labels = new TreeMap<Integer, String>();
        minings()
                .forEach((line, mining) ->
                        labels.put(line, mining.getLabel().replace("\u2193", "").strip()));
        return labels;
    }
}
