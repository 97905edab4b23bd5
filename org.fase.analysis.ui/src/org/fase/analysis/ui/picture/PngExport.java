package org.fase.analysis.ui.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.fase.analysis.graph.io.AtomicFile;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;

/** Saves a picture as PNG, at three times its size where the image then stays within what toolkits can hold. */
public final class PngExport {
    private static final double SCALE = 3;
    private static final double MOST_PIXELS = 16_000_000;
    private static final double LONGEST_SIDE = 16_000;

    private PngExport() {}

    /** Replaces the file whole or not at all. Call it from a job: only the painting needs the UI thread. */
    public static void write(Path file, Picture picture) throws IOException {
        Display display = Display.getDefault();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {display.syncCall(() -> render(display, picture))};
        // The loader would wrap a failure to write, so it writes to memory.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        AtomicFile.write(file, bytes::writeTo);
    }

    private static ImageData render(Display display, Picture picture) {
        double byArea = Math.sqrt(MOST_PIXELS / (picture.width() * picture.height()));
        double bySide = LONGEST_SIDE / Math.max(picture.width(), picture.height());
        double scale = Math.min(SCALE, Math.min(byArea, bySide));
        Image image =
                new Image(display, (int) Math.ceil(picture.width() * scale), (int) Math.ceil(picture.height() * scale));
        try {
            GC gc = new GC(image);
            try (PicturePainter painter = new PicturePainter(gc, false)) {
                painter.paint(picture.shapes(), new Point(0, 0), scale);
            } finally {
                gc.dispose();
            }
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }
}
