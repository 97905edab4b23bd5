package org.fase.diagram.ui.renderer;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Chooses between the built-in view and an installed renderer. */
public final class Renderers {
    /** The preference for using the built-in view even where another renderer is installed. */
    public static final String ALWAYS_BUILT_IN = "alwaysBuiltIn";

    private static final String BUNDLE = "org.fase.diagram.ui";
    private static final IPreferenceStore PREFERENCES = new ScopedPreferenceStore(InstanceScope.INSTANCE, BUNDLE);

    /** A renderer that can be used. */
    public record Installed(String name, DiagramRenderer renderer) {}

    private Renderers() {}

    public static IPreferenceStore preferences() {
        return PREFERENCES;
    }

    /** Empty for the built-in view. */
    public static Optional<DiagramRenderer> chosen() {
        return PREFERENCES.getBoolean(ALWAYS_BUILT_IN)
                ? Optional.empty()
                : installed().map(Installed::renderer);
    }

    public static Optional<Installed> installed() {
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(BUNDLE, "renderers")) {
            try {
                if (element.createExecutableExtension("class") instanceof DiagramRenderer renderer
                        && renderer.isAvailable()) {
                    return Optional.of(new Installed(element.getAttribute("name"), renderer));
                }
            } catch (CoreException e) {
                ILog.of(Renderers.class).error("cannot load the renderer " + element.getAttribute("name"), e);
            }
        }
        return Optional.empty();
    }
}
