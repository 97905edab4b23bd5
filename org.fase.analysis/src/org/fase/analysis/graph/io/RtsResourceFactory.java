package org.fase.analysis.graph.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.runtime.RunContext;

/**
 * Lets EMF tools such as Sirius open .rts files. They are read by FASE's own parser: EMF's would resolve entities and
 * fetch schemas, and would accept a newer or inconsistent file.
 */
public final class RtsResourceFactory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(URI uri) {
        return new RtsResource(uri);
    }

    private static final class RtsResource extends XMLResourceImpl {
        RtsResource(URI uri) {
            super(uri);
            // Characters outside ASCII are then saved as references, as FASE's own writer saves them.
            setEncoding(StandardCharsets.US_ASCII.name());
            setIntrinsicIDToEObjectMap(new HashMap<>());
        }

        @Override
        public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
            try {
                getContents().add(RtsFiles.readModel(in, Path.of(fileName()), RunContext.unwatched()));
            } catch (FaseException e) {
                throw new IOException(e.getMessage(), e);
            }
        }

        /** For messages only. Left encoded, it is a valid path on every system. */
        private String fileName() {
            String name = getURI() == null ? null : getURI().lastSegment();
            return name == null ? "" : name;
        }
    }
}
