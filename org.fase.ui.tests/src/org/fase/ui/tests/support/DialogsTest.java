package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.eclipse.jface.dialogs.MessageDialog;
import org.junit.jupiter.api.Test;

class DialogsTest {
    @Test
    void closesADialogThatNobodyAnswersAndFails() {
        var dialogs = new Dialogs(Duration.ofMillis(50));
        dialogs.watch();
        MessageDialog.openQuestion(null, "Stray", "Is anybody there?");

        var failure = assertThrows(AssertionError.class, dialogs::assertAllAnswered);
        assertTrue(failure.getMessage().contains("Stray"), failure.getMessage());
    }
}
