package org.fase.analysis.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Small things that SWT lacks. */
public final class Controls {
    /** Keeps a line from breaking, and has no width. */
    private static final String WORD_JOINER = "\u2060";

    private Controls() {}

    /** A hidden control takes no room in its parent's grid, once that is laid out again. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    /** A line may break after a bar, which would tear {@code |>} and {@code ||} apart. */
    public static String withWholeOperators(String text) {
        return text.replaceAll("\\|(?=[|>{])", "|" + WORD_JOINER);
    }

    /** The selected text, without the characters that only steer its wrapping. */
    public static Optional<String> selection(StyledText text) {
        return text.isFocusControl() && text.getSelectionCount() > 0
                ? Optional.of(text.getSelectionText().replace(WORD_JOINER, "").replace('\u00a0', ' '))
                : Optional.empty();
    }
}
