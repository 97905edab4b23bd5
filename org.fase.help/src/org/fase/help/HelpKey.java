package org.fase.help;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** Makes F1 ask for help in FASE's controls. SWT does so only on Windows: on Linux it waits for Ctrl+F1. */
final class HelpKey {
    private static final String MARK = HelpKey.class.getName();

    private HelpKey() {}

    static void enableIn(Control control) {
        control.setData(MARK, true);
        Display display = control.getDisplay();
        if (!Util.isWindows() && display.getData(MARK) == null) {
            display.setData(MARK, true);
            display.addFilter(SWT.KeyDown, HelpKey::pressed);
        }
    }

    private static void pressed(Event key) {
        // A key that is bound to a command arrives with doit cleared.
        if (key.doit && key.keyCode == SWT.F1 && key.stateMask == 0 && key.widget instanceof Control focus) {
            for (Control control = focus; control != null; control = control.getParent()) {
                if (control.getData(MARK) != null) {
                    key.doit = false;
                    control.notifyListeners(SWT.Help, new Event());
                    return;
                }
            }
        }
    }
}
