package org.fase.analysis.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.fase.analysis.result.Label;
import org.fase.presentation.report.Finding.Tone;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public enum Icon {
    ACTION,
    BACK,
    BAD,
    CANCEL,
    CANCELLED,
    COPY,
    DIAGRAM,
    DOUBTFUL,
    EXPORT,
    FIT,
    FORWARD,
    GOOD,
    HISTORY,
    LANES,
    LEAP,
    LOAD,
    NEUTRAL,
    PAUSE,
    PLAY,
    RANDOM,
    REPEAT,
    RESTART,
    RUNNING,
    SCALE,
    SIMULATE,
    SOURCE,
    STALE,
    START,
    STATEMENT,
    TAU,
    TERM,
    TIME_STEP,
    WAITING,
    ZOOM_IN,
    ZOOM_OUT;

    public static Icon of(Tone tone) {
        return switch (tone) {
            case GOOD -> GOOD;
            case DOUBTFUL -> DOUBTFUL;
            case NEUTRAL -> NEUTRAL;
            case BAD -> BAD;
        };
    }

    public static Icon of(Label label) {
        return switch (label.kind()) {
            case VISIBLE -> ACTION;
            case TAU -> label.actionName().isPhrase() ? STATEMENT : TAU;
            case FULL_TIME_STEP, CONDITIONAL_TIME_STEP -> TIME_STEP;
        };
    }

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
    }

    /** A shared image that must not be disposed. Call on the UI thread. */
    public Image image() {
        return image(false);
    }

    /** As {@link #image()}, in grey if it stands for something that is out of date. */
    public Image image(boolean dimmed) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + "." + name() + (dimmed ? ".dimmed" : "");
        if (registry.getDescriptor(key) == null) {
            registry.put(key, dimmed ? ImageDescriptor.createWithFlags(descriptor(), SWT.IMAGE_DISABLE) : descriptor());
        }
        return registry.get(key);
    }
}
