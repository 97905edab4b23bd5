package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.fase.dsl.load.ModelLoader;
import org.fase.ui.tests.support.TestProject;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private static final String TEXT = "// 5 €\r\nGröße\u00a0= a.Größe;\r\n";

    @RegisterExtension
    final TestProject project = new TestProject();

    private static byte[] bytes(String charset, boolean marked) {
        return ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void theEditorReadsAndWritesWhatTheCommandLineReads(String charset, boolean marked, @TempDir Path folder)
            throws Exception {
        project.get().setDefaultCharset("ISO-8859-2", null);
        IFile inside = project.write("a.pafas", bytes(charset, marked));
        assertNothingIsLost(
                ModelEditor.open(project, inside), inside.getLocation().toPath());

        Path outside = Files.write(folder.resolve("b.pafas"), bytes(charset, marked));
        assertNothingIsLost(ModelEditor.outside(outside), outside);
    }

    private static void assertNothingIsLost(ModelEditor editor, Path file) throws BadLocationException {
        assertEquals(TEXT, editor.text());
        for (String pasted : List.of("τ.a.", "ω.a.")) {
            editor.replace("a.", pasted).editor().doSave(new NullProgressMonitor());
            assertEquals(editor.text(), ModelLoader.load(file).text());
        }
        String saved = editor.text();
        editor.replace("a.", "b.").editor().doRevertToSaved();
        assertEquals(saved, editor.text());
    }
}
