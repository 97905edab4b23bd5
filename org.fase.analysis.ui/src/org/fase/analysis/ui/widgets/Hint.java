package org.fase.analysis.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What an empty view says about how to fill it. */
public final class Hint {
    private static final int MARGIN = 14;

    private Hint() {}

    public static Control create(Composite parent, String hint) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        text.setText(hint);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setCaret(null);
        return text;
    }
}
