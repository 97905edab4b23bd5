package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.fase.dsl.load.ModelLoader;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String TEXT = "// 5 €\r\nGröße\u00a0= a.Größe;\r\n";

    @RegisterExtension
    final TestProject project = new TestProject();

    private static byte[] bytes(String text, String charset, boolean marked) {
        return ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void theEditorReadsAndWritesWhatTheCommandLineReads(String charset, boolean marked, @TempDir Path folder)
            throws Exception {
        project.get().setDefaultCharset("ISO-8859-2", null);
        IFile inside = project.write("a.pafas", bytes(TEXT, charset, marked));
        assertEncodingIsKept(
                ModelEditor.open(project, inside), inside.getLocation().toPath(), charset, marked);
        Path outside = Files.write(folder.resolve("b.pafas"), bytes(TEXT, charset, marked));
        assertEncodingIsKept(ModelEditor.outside(outside), outside, charset, marked);
    }

    private static void assertEncodingIsKept(ModelEditor editor, Path file, String charset, boolean marked)
            throws Exception {
        assertEquals(TEXT, editor.text());
        for (String pasted : List.of("ä.a.", "é.a.")) {
            editor.replace("a.", pasted).editor().doSave(new NullProgressMonitor());
            assertArrayEquals(bytes(editor.text(), charset, marked), Files.readAllBytes(file));
            assertEquals(editor.text(), ModelLoader.load(file).text());
        }
        String saved = editor.text();
        editor.replace("a.", "b.").editor().doRevertToSaved();
        assertEquals(saved, editor.text());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theUserIsAskedWhenACharacterDoesNotFit(boolean inWorkspace, @TempDir Path folder) throws Exception {
        byte[] before = bytes(TEXT, "windows-1252", false);
        Path file = inWorkspace
                ? project.write("a.pafas", before).getLocation().toPath()
                : Files.write(folder.resolve("a.pafas"), before);
        ModelEditor editor = ModelEditor.outside(file).replace("a.", "τ.");
        Runnable save = () -> {
            // The test harness suppresses error dialogs.
            boolean automated = ErrorDialog.AUTOMATED_MODE;
            ErrorDialog.AUTOMATED_MODE = false;
            editor.editor().doSave(new NullProgressMonitor());
            ErrorDialog.AUTOMATED_MODE = automated;
        };

        Dialogs.answering(save, Shell::close);
        assertArrayEquals(before, Files.readAllBytes(file));
        assertTrue(editor.editor().isDirty());

        Dialogs.answering(
                save,
                question -> Widgets.button(question, "Save as UTF-8").notifyListeners(SWT.Selection, new Event()));
        assertEquals(editor.text(), Files.readString(file));
    }
}
