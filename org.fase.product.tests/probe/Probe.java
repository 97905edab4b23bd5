package probe;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.result.GraphKind;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Runs inside an Eclipse. It prints how each bundle is wired; given a model and an SVG file, it also tries FASE. */
public final class Probe implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Bundle self = FrameworkUtil.getBundle(Probe.class);
        for (Bundle bundle : self.getBundleContext().getBundles()) {
            if (bundle != self) {
                printWiring(bundle);
            }
        }
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        if (arguments.length > 0) {
            Trial.run(Path.of(arguments[0]), Path.of(arguments[1]));
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The probe ends by itself.
    }

    private static void printWiring(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        System.out.println("bundle " + name(bundle) + (wiring == null ? " unresolved" : " resolved"));
        for (BundleWire wire : wiring == null ? List.<BundleWire>of() : wiring.getRequiredWires(null)) {
            String namespace = wire.getCapability().getNamespace();
            if (namespace.equals("osgi.ee")) {
                // Java itself, which goes by several names.
                continue;
            }
            Object what = wire.getCapability().getAttributes().get(namespace);
            System.out.println("bundle " + name(bundle) + " gets " + what + " from "
                    + name(wire.getProvider().getBundle()));
        }
    }

    private static String name(Bundle bundle) {
        return bundle.getSymbolicName() + "/" + bundle.getVersion();
    }

    /** A class of its own, so that the probe also loads where FASE is not installed. */
    private static final class Trial {
        static void run(Path file, Path diagram) {
            Model model = Fase.load(file);
            System.out.println("rp(n) = "
                    + model.analyze("Pipe", List.of(), List.of()).formula().orElseThrow());
            model.export("Fifo", GraphKind.REDUCED, false, diagram);
            EPackage graphs = EPackage.Registry.INSTANCE.getEPackage("http://www.eclipse.org/elk/ElkGraph");
            System.out.println("ELK's graphs are "
                    + (graphs == null
                            ? "unknown"
                            : FrameworkUtil.getBundle(graphs.getClass()).getSymbolicName()));
        }
    }
}
