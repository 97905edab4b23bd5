package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Color;
import org.fase.dsl.ui.editor.OccurrenceMarker;
import org.fase.dsl.ui.editor.Palette;
import org.fase.dsl.ui.files.Editors;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PresentationTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private static void assertStyle(String expected, ModelEditor editor, String part) {
        assertEquals(Palette.colours().get("org.fase.dsl.ui." + expected), editor.styleAt(part).foreground, part);
    }

    @Test
    void namesAreColouredByWhatTheyStandFor() throws CoreException {
        ModelEditor editor = ModelEditor.open(
                project, "a.pafas", "/* a\n if */ const size = 2; set Acc = {go};\nProc(K) = go._hurry(K, size);");
        editor.viewer().getTextWidget().setBackground(new Color(255, 255, 255));
        editor.viewer().invalidateTextPresentation();
        Map.of(
                        "if",
                        "comment",
                        "const",
                        "keyword",
                        "size)",
                        "constant",
                        "2",
                        "literal",
                        "Acc",
                        "set",
                        "go.",
                        "action",
                        "hurry",
                        "urgent_action",
                        "Proc",
                        "process",
                        "K,",
                        "parameter")
                .forEach((part, style) -> assertStyle("light." + style, editor, part));

        editor.viewer().getTextWidget().setBackground(new Color(30, 30, 30));
        editor.viewer().invalidateTextPresentation();
        assertStyle("dark.process", editor, "Proc");
    }

    @Test
    void coloursFollowTypingAtOnce() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "const N = 1;\nP = a(N);");
        Color constant = editor.styleAt("N)").foreground;
        editor.replace("P =", "Longer = b +");
        assertEquals(constant, editor.styleAt("N)").foreground);
        editor.replace("const", "/* const");
        assertEquals(editor.styleAt("/*").foreground, editor.styleAt("N)").foreground);
        assertNotEquals(constant, editor.styleAt("N)").foreground);
    }

    @Test
    void aGeneratedFileIsColouredOnlyWhereItIsSeen() throws CoreException {
        String text = IntStream.range(0, 10_000)
                .mapToObj(i -> "P" + i + " = a.P" + (i + 1) % 10_000 + ";\n")
                .collect(Collectors.joining());
        ModelEditor editor = ModelEditor.open(project, "huge.pafas", text);
        assertNull(editor.styleAt("P9000 ="));
        editor.caretAt("P9000 =");
        Wait.until("colours where the editor has scrolled to", () -> editor.styleAt("P9000 =") != null);
        assertEquals(editor.styleAt("P0 =").foreground, editor.styleAt("P9000 =").foreground);
    }

    @Test
    void occurrencesAreMarkedByMeaningNotSpelling() throws CoreException {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "P(i) = a(i); // i\nQ(i) = b(i, i);");
        editor.caretAt("i, i");
        Wait.until(
                "the marks",
                () -> !editor.annotated(OccurrenceMarker.ANNOTATION_TYPE).isEmpty());
        assertEquals(List.of("i", "i", "i"), editor.annotated(OccurrenceMarker.ANNOTATION_TYPE));
    }

    @Test
    void aCollapsedDefinitionStaysCollapsedWhileTyping() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "Q = c;\nP = a\n  + hidden;\n");
        assertEquals(List.of("P = a\n  + hidden;\n"), editor.annotated(ProjectionAnnotation.TYPE));
        editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        editor.replace("Q = c", "Q = c.d").checked();
        assertEquals("Q = c.d;\nP = a\n", editor.viewer().getTextWidget().getText());
    }

    @Test
    void aVeryLongLineIsLeftPlainUntilItIsFormatted() throws Exception {
        ModelEditor editor =
                ModelEditor.open(project, "line.pafas", "Long = " + "a + ".repeat(1000) + "b;\nShort = c;");
        assertNull(editor.caretAt("Short").styleAt("a + "));
        assertNotNull(editor.styleAt("Short"));
        editor.run("org.fase.dsl.ui.format");
        Wait.until("colours on the shorter lines", () -> editor.caretAt("Long").styleAt("a") != null);
    }

    @Test
    void bracketsMatchAcrossCommentedOnes() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "P = (a /* ) */ + b) ||| c;")
                .caretAt("a /*");
        editor.run("org.eclipse.ui.genericeditor.gotoMatchingBracket");
        assertEquals(editor.offsetOf(") |||"), Editors.caret(editor.editor()));
    }
}
