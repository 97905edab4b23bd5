package org.fase.analysis.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Makes the actions of tool bars and menus. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, Runnable work) {
        Action action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setToolTipText(Action.removeMnemonics(text));
        return action;
    }

    public static IAction of(String text, Icon icon, Runnable work) {
        IAction action = of(text, work);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** A button that stays pressed. */
    public static IAction toggle(String text, Icon icon, boolean pressed, Consumer<Boolean> onChange) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                onChange.accept(isChecked());
            }
        };
        action.setChecked(pressed);
        action.setToolTipText(Action.removeMnemonics(text));
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** A tool bar button that opens a menu. */
    public static IAction dropDown(String text, Icon icon, Control owner, Consumer<IMenuManager> fill) {
        MenuManager manager = menu(owner, fill);
        return of(text, icon, () -> manager.createContextMenu(owner).setVisible(true));
    }

    /** Gives the control a context menu that is filled anew each time it opens. */
    public static void contextMenu(Control control, Consumer<IMenuManager> fill) {
        control.setMenu(menu(control, fill).createContextMenu(control));
    }

    public static void copy(Display display, String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private static MenuManager menu(Control owner, Consumer<IMenuManager> fill) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(fill::accept);
        owner.addDisposeListener(event -> manager.dispose());
        return manager;
    }
}
