package org.fase.dsl.ui.platform;

import java.net.URL;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.fase.dsl.ide.index.SymbolKind;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public final class Icons {
    private Icons() {}

    /** A shared image that must not be disposed. Call on the UI thread. */
    public static Image named(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = EditorBundle.ID + "." + name;
        if (registry.getDescriptor(key) == null) {
            URL location = FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".png");
            registry.put(key, ImageDescriptor.createFromURL(location));
        }
        return registry.get(key);
    }

    public static Image of(SymbolKind kind) {
        return named(nameOf(kind));
    }

    public static String nameOf(SymbolKind kind) {
        return switch (kind) {
            case PROCESS, RECURSION_VARIABLE, ALGORITHM_PROCESS -> "process";
            case CONSTANT, ENUMERATION_VALUE -> "constant";
            case FUNCTION -> "function";
            case LIST -> "list";
            case PARAMETER -> "parameter";
            case SET -> "set";
            case ACTION -> "action";
            case ENUMERATION -> "enumeration";
            case COUNTER -> "counter";
            case ALGORITHM -> "algorithm";
            case SHARED_VARIABLE -> "shared";
            case LOCAL_VARIABLE -> "variable";
            case CHANNEL -> "channel";
            case LABEL -> "label";
        };
    }
}
