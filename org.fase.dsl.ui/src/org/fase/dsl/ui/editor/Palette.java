package org.fase.dsl.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.fase.dsl.ide.index.HighlightStyle;
import org.fase.dsl.ui.platform.EditorBundle;

/** The colours and faces of the styles. The background picks the light or dark set, so any theme is served. */
public record Palette(boolean isDark) {
    private static final int MIDDLE_LUMINANCE = 128;

    public static Palette on(Color background) {
        double luminance = 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
        return new Palette(luminance < MIDDLE_LUMINANCE);
    }

    public static ColorRegistry colours() {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    }

    public StyleRange range(HighlightStyle style, int offset, int length) {
        String key =
                EditorBundle.ID + (isDark ? ".dark." : ".light.") + style.name().toLowerCase(Locale.ROOT);
        int face = switch (style) {
            case KEYWORD -> SWT.BOLD;
            case URGENT_ACTION -> SWT.BOLD | SWT.ITALIC;
            case CONSTANT, SET, LABEL -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
        return new StyleRange(offset, length, colours().get(key), null, face);
    }
}
