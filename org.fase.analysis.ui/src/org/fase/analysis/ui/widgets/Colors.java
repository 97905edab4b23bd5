package org.fase.analysis.ui.widgets;

import java.util.Arrays;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.fase.analysis.ui.picture.PicturePainter;
import org.fase.presentation.report.Finding.Tone;

/** Colours that the theme chooses, so that they suit a light and a dark background. */
public final class Colors {
    private Colors() {}

    public static Color link() {
        return JFaceColors.getHyperlinkText(Display.getCurrent());
    }

    /** For what matters less: the control's text colour, part of the way to its background. The dark theme's text is grey already. */
    public static Color muted(Control control) {
        return between(control.getForeground(), control.getBackground(), PicturePainter.isDark(control) ? 0.15 : 0.4);
    }

    /** For text that plays no part: fainter than {@link #muted}, and still readable. */
    public static Color dimmed(Control control) {
        return between(control.getForeground(), control.getBackground(), 0.62);
    }

    /** A background just set off from the control's own. */
    public static Color shade(Control control) {
        return between(control.getBackground(), link(), 0.12);
    }

    /** The yellow that marks the selected step in timelines and diagrams, made to stand out around text. */
    public static Color selectedStep(Control control) {
        return PicturePainter.isDark(control) ? new Color(255, 205, 60) : new Color(230, 165, 0);
    }

    /** For urgent actions. */
    public static Color urgent(Control control) {
        return PicturePainter.isDark(control) ? new Color(255, 170, 90) : new Color(190, 75, 0);
    }

    public static Color of(Tone tone, Control control) {
        return switch (tone) {
            case GOOD -> good(control);
            case DOUBTFUL -> doubtful(control);
            case NEUTRAL -> muted(control);
            case BAD -> bad(control);
        };
    }

    private static Color good(Control control) {
        return PicturePainter.isDark(control) ? new Color(110, 210, 140) : new Color(20, 125, 60);
    }

    /** Amber. */
    private static Color doubtful(Control control) {
        return PicturePainter.isDark(control) ? new Color(245, 195, 70) : new Color(175, 110, 0);
    }

    private static Color bad(Control control) {
        return PicturePainter.isDark(control) ? new Color(255, 130, 130) : new Color(195, 30, 40);
    }

    private static Color between(Color from, Color to, double share) {
        return new Color(
                (int) (from.getRed() + share * (to.getRed() - from.getRed())),
                (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** Runs once the theme has styled the control, which happens after it is made, and after each change of theme. */
    public static void whenThemed(Control control, Runnable restyle) {
        Color[] seen = themeOf(control);
        control.addListener(SWT.Paint, event -> {
            Color[] now = themeOf(control);
            if (!Arrays.equals(seen, now)) {
                System.arraycopy(now, 0, seen, 0, now.length);
                event.display.asyncExec(() -> {
                    if (!control.isDisposed()) {
                        restyle.run();
                    }
                });
            }
        });
    }

    /** All that the colours above are made from. A theme does not change them all at the same moment. */
    private static Color[] themeOf(Control control) {
        return new Color[] {
            control.getBackground(),
            control.getForeground(),
            control.getParent().getBackground(),
            link()
        };
    }
}
