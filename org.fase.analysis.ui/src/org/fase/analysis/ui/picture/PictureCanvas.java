package org.fase.analysis.ui.picture;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;

/** Shows a picture that is drawn to fit, with its tooltips. */
public final class PictureCanvas extends Canvas {
    /** Draws a picture of a given size. */
    @FunctionalInterface
    public interface Source {
        Picture draw(double width, double height);
    }

    private Source source;
    private Picture picture;

    public PictureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> setSource(source));
        addListener(SWT.MouseMove, event -> showTooltip(event.x, event.y));
    }

    /** Null leaves the canvas blank. */
    public void setSource(Source source) {
        this.source = source;
        picture = null;
        redraw();
    }

    /** The picture at the present size; empty without a source. */
    public Optional<Picture> picture() {
        if (picture == null && source != null) {
            Rectangle area = getClientArea();
            picture = source.draw(area.width, area.height);
        }
        return Optional.ofNullable(picture);
    }

    private void paint(GC gc) {
        try (PicturePainter painter = new PicturePainter(gc, PicturePainter.isDark(this))) {
            picture().ifPresent(shown -> painter.paint(shown.shapes(), new Point(0, 0), 1));
        }
    }

    private void showTooltip(int x, int y) {
        String tooltip = picture()
                .flatMap(shown -> shown.tooltipAt(x, y))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null);
        if (!Objects.equals(tooltip, getToolTipText())) {
            setToolTipText(tooltip);
        }
    }
}
