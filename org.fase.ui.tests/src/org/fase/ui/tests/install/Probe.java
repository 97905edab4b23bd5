package org.fase.ui.tests.install;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.fase.analysis.Fase;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs inside an installation: lists FASE's bundles that resolve there, and analyses the file it is given. */
public final class Probe implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        for (Bundle bundle :
                FrameworkUtil.getBundle(Probe.class).getBundleContext().getBundles()) {
            if (bundle.getSymbolicName().startsWith("org.fase.") && bundle.getState() >= Bundle.RESOLVED) {
                System.out.println("resolved " + bundle.getSymbolicName());
            }
        }
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        var result = Fase.load(Path.of(arguments[0])).analyze("Pipe", List.of(), List.of());
        System.out.println("rp(n) = " + result.formula().orElseThrow());
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The probe ends by itself.
    }
}
