package org.fase.sirius;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Display;

/**
 * Chooses the font of a diagram's labels. Sirius measures a label with SWT but exports it with AWT, and the two put
 * different fonts in place of one that is missing. The label is then cut off, so the font has to be installed.
 */
final class LabelFont {
    /** These have the widths that the layout allows for. */
    private static final List<String> PREFERRED =
            List.of("Arial", "Liberation Sans", "Arimo", "Helvetica", "Nimbus Sans", "FreeSans");

    private LabelFont() {}

    /** On the UI thread. */
    static String installed() {
        Display display = Display.getCurrent();
        return choose(
                name -> display.getFontList(name, true).length > 0,
                JFaceResources.getDefaultFont().getFontData()[0].getName());
    }

    /** Changes nothing else in a GMF diagram's labels. An .odesign cannot choose the font, and labels in a wider one would collide. */
    static void set(EObject diagram, String font) {
        diagram.eAllContents().forEachRemaining(style -> {
            if (style.eClass().getEStructuralFeature("fontName") != null) {
                Features.set(style, "fontName", font);
            }
        });
    }

    static String choose(Predicate<String> isInstalled, String systemFont) {
        return PREFERRED.stream().filter(isInstalled).findFirst().orElse(systemFont);
    }
}
