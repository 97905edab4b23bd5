package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.swt.SWT;
import org.fase.dsl.ui.assist.Completion;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.preferences.LanguagePreferences;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    /** In the texts, ^ is the caret and ~ is Backspace. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = ^           # a(                # P = a(^)
            P = ^;          # Q[a({             # P = Q[a({^})];
            P = ^           # (a(1) + b).c      # P = (a(1) + b).c^
            P = ^           # a((~~             # P = a^
            P = ^a + b;     # (                 # P = (^a + b;
            P = a(b(1^);    # )                 # P = a(b(1)^);
            import ^        # "                 # import "^"
            import ^        # "a(b.pafas";      # import "a(b.pafas";^
            import "a^;     # "                 # import "a"^;
            // Why ^        # (                 # // Why (^
            /* a */^        # (                 # /* a */(^)
            """)
    void bracketsAndQuotesCloseThemselves(String before, String keys, String after) throws Exception {
        var editor = ModelEditor.open(project, "a.pafas", before.replace("^", ""));
        editor.editor().selectAndReveal(before.indexOf('^'), 0);
        editor.type(keys.replace('~', SWT.BS));
        assertEquals(
                after,
                new StringBuilder(editor.text())
                        .insert(Editors.caret(editor.editor()), '^')
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void enterIndentsAndABraceGoesBack(boolean closesBrackets) throws Exception {
        LanguagePreferences.store().setValue(LanguagePreferences.CLOSE_BRACKETS, closesBrackets);
        try {
            var editor = ModelEditor.open(project, "a.pafas", "")
                    .type("algorithm A {\rprocess P {\rif (true) {\ra;\r} else { b; }\rc;\r}\r}\rQ");
            assertEquals("""
                    algorithm A {
                      process P {
                        if (true) {
                          a;
                        } else { b; }
                        c;
                      }
                    }
                    Q""", editor.text());
        } finally {
            LanguagePreferences.store().setToDefault(LanguagePreferences.CLOSE_BRACKETS);
        }
    }

    @Test
    void theWordsOfALongAlgorithmAreKeywordsToItsEnd() throws Exception {
        var text = "algorithm A { process P {\n" + "  a;\n".repeat(1000) + "  await true;\n} }\nQ = loop;";
        var editor = ModelEditor.open(project, "a.pafas", text).caretAt("await");
        Wait.until(
                "the keyword's colour",
                () -> editor.styleAt("await") != null && editor.styleAt("await").fontStyle == SWT.BOLD);
        assertEquals(SWT.NORMAL, editor.styleAt("loop").fontStyle);
    }

    @Test
    void closingCanBeTurnedOff() throws Exception {
        LanguagePreferences.store().setValue(LanguagePreferences.CLOSE_BRACKETS, false);
        try {
            assertEquals(
                    "a(", ModelEditor.open(project, "a.pafas", "").type("a(").text());
        } finally {
            LanguagePreferences.store().setToDefault(LanguagePreferences.CLOSE_BRACKETS);
        }
    }

    @Test
    void completionKnowsAnImportThatWasTypedAMomentAgo() throws Exception {
        project.write("lib.pafas", "Conveyor = a.Conveyor;");
        var editor = ModelEditor.open(project, "a.pafas", "").type("import \"lib.pafas\";\rSys = Con");
        var proposals = new Completion()
                .computeCompletionProposals(editor.viewer(), editor.text().length());
        assertEquals(
                List.of("Conveyor - process in lib.pafas"),
                Arrays.stream(proposals)
                        .map(ICompletionProposal::getDisplayString)
                        .toList());
    }
}
