package org.fase.dsl.ui.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Widget;
import org.fase.dsl.ide.assist.Cursor;

/**
 * Tells a completion that typing set off from one that the user asked for, which the content assistant does not. A
 * shortcut begins with a modifier key, and that is no typing.
 */
final class Typing {
    private static volatile Widget typedInto;

    private Typing() {}

    /** Call on the UI thread. */
    static void follow(Display display) {
        display.addFilter(SWT.KeyDown, key -> typedInto = isText(key) ? key.widget : null);
        display.addFilter(SWT.MouseDown, click -> typedInto = null);
    }

    private static boolean isText(Event key) {
        return key.character != 0 && (key.stateMask & ~SWT.SHIFT) == 0;
    }

    /**
     * Whether an unasked list would be in the way: it would catch the Enter after a finished word, or the Tab that
     * leads to a template's next place.
     */
    static boolean wouldBeDisturbed(Cursor cursor, ITextViewer viewer) {
        return typedInto == viewer.getTextWidget()
                && (cursor.typed().isEmpty() || LinkedModeModel.hasInstalledModel(viewer.getDocument()));
    }
}
