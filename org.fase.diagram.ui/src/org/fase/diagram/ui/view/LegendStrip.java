package org.fase.diagram.ui.view;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.picture.PictureCanvas;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;

/** The legend below the canvas, as high as its rows need at the present width. */
final class LegendStrip {
    /** In a small view the diagram needs the room more. */
    private static final double LARGEST_SHARE = 0.18;

    private static final Point CORNER = new Point(10, 2);

    private final PictureCanvas canvas;
    private final GridData place = GridDataFactory.fillDefaults().create();
    private LegendRows legend;
    private boolean wanted = true;

    LegendStrip(Composite parent) {
        canvas = new PictureCanvas(parent);
        canvas.setLayoutData(place);
        parent.addListener(SWT.Resize, event -> resize());
        resize();
    }

    void show(LegendRows next) {
        legend = next;
        canvas.setSource((width, height) -> picture(width));
        resize();
    }

    void setWanted(boolean wanted) {
        this.wanted = wanted;
        resize();
    }

    private Picture picture(double width) {
        return legend.picture(CORNER, width - 2 * CORNER.x());
    }

    private void resize() {

        if (legend != null) {
            place.heightHint =
                    (int) (picture(canvas.getParent().getClientArea().width).height() + CORNER.y());
        }
        place.exclude = legend == null
                || !wanted
                || place.heightHint > LARGEST_SHARE * canvas.getParent().getClientArea().height;
        canvas.setVisible(!place.exclude);
        canvas.getParent().layout();
    }
}
