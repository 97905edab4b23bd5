package org.fase.analysis.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.fase.analysis.result.Label;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public enum Icon {
    ACTION,
    BACK,
    BAD,
    CANCEL,
    COPY,
    DIAGRAM,
    DOUBTFUL,
    EXPORT,
    FORWARD,
    GOOD,
    HISTORY,
    LEAP,
    NEUTRAL,
    REPEAT,
    RESTART,
    SCALE,
    SIMULATE,
    SOURCE,
    STALE,
    START,
    TAU,
    TERM,
    TIME_STEP;

    public static Icon of(Label label) {
        return switch (label.kind()) {
            case VISIBLE -> ACTION;
            case TAU -> TAU;
            case FULL_TIME_STEP, CONDITIONAL_TIME_STEP -> TIME_STEP;
        };
    }

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
    }

    /** A shared image that must not be disposed. Call on the UI thread. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + "." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
