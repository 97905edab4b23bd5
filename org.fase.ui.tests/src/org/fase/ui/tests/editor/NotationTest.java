package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.fase.dsl.ui.assist.ModelHover;
import org.fase.dsl.ui.files.Editors;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time bounds, reads, functions, lists and assertions in the editor. */
class NotationTest {
    private static final String MODEL = """
            const Cost = [3, 1 + 1];
            const next(i) = (i + 1) % 2;
            Var(v) = {read(v)} |> write<Cost[v]>.Var(next(v));
            Other = answers.Other;
            assert Var(0) answers read(*) with write;
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void theOutlineListsFunctionsListsAndAssertions() throws Exception {
        var editor = ModelEditor.open(project, "a.pafas", MODEL);
        TestProject.page().showView(IPageLayout.ID_OUTLINE);
        var table = Widgets.tableStarting("Cost");
        assertEquals(
                List.of("Cost = [3, 2]", "next(i)", "Var(v)", "Other", "Var(0) answers read(*) with write"),
                Widgets.column(table, 0));
        Widgets.click(table, 4, SWT.Selection);
        assertEquals(editor.offsetOf("assert"), Editors.caret(editor.editor()));
    }

    @Test
    void theWordsOfAnAssertionAreKeywordsOnlyThereHoweverFarBackItBegins() throws Exception {
        var editor = ModelEditor.open(
                project, "a.pafas", MODEL.replace("(0) answers", "(0)" + "\n".repeat(400) + "answers"));
        assertEquals(SWT.NORMAL, editor.styleAt("answers.").fontStyle);
        editor.caretAt("with");
        Wait.until("the colours", () -> editor.styleAt("with") != null);
        assertEquals(SWT.BOLD, editor.styleAt("answers read").fontStyle);
        assertEquals(SWT.BOLD, editor.styleAt("with").fontStyle);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"|> # {a} |> P", "<Cost # a<5>.P", "Cost[v # list Cost = [3, 2]", "with # P answers S with R"})
    void theHoverExplainsThem(String place, String heading) throws Exception {
        var editor = ModelEditor.open(project, "a.pafas", MODEL);
        var hover = new ModelHover();
        var shown = hover.getHoverInfo2(editor.viewer(), hover.getHoverRegion(editor.viewer(), editor.offsetOf(place)));
        assertEquals(heading, shown.toString().lines().findFirst().orElseThrow());
    }
}
