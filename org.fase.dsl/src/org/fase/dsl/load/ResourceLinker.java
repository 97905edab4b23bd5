package org.fase.dsl.load;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.validation.LinkedFiles;

/**
 * Xtext's linker for this language. It loads a resource's imports into its set, and links them all by the same walk as
 * {@link ModelLoader}. Each resource gets the syntax errors and unknown names that lie in it.
 */
public class ResourceLinker implements ILinker {
    private final Provider<PafasResource> newResource;

    @Inject
    public ResourceLinker(Provider<PafasResource> newResource) {
        this.newResource = newResource;
    }

    /** The errors go straight to their resources, since the consumer stands for only one of them. */
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer unused) {
        PafasResource changed = (PafasResource) model.eResource();
        // Its importers point into its old text, so their models are linked again. It may no longer be in any.
        boolean reached = false;
        for (PafasResource root : changed.takeRoots()) {
            reached |= link(root).contains(changed);
        }
        if (!reached) {
            link(changed);
        }
    }

    /** Returns the root and its imports. */
    private Collection<PafasResource> link(PafasResource root) {
        LinkedFiles linked = new ImportWalk(new ResourceFiles(root), CancelIndicator.NullImpl, new ModelProblems())
                .linkFrom(root.file());
        Map<Path, PafasResource> resources = new HashMap<>();
        for (ModelFile file : linked.files()) {
            PafasResource resource = (PafasResource) file.model().eResource();
            resources.put(SourceText.of(file.model()).file(), resource);
            resource.addRoot(root);
            resource.getErrors().clear();
        }
        for (ModelProblem problem : linked.linkingProblems()) {
            PafasResource resource = resources.get(problem.position().file());
            resource.getErrors().add(new ProblemDiagnostic(problem, resource));
        }
        return resources.values();
    }

    /** A resource that is in the set is taken as it is, so its text may be newer than its file. */
    private final class ResourceFiles implements ParsedFiles {
        private final PafasResource root;
        private final Map<Path, PafasResource> byIdentity = new HashMap<>();

        ResourceFiles(PafasResource root) {
            this.root = root;
            if (root.getResourceSet() != null) {
                for (Resource each : root.getResourceSet().getResources()) {
                    if (each instanceof PafasResource resource && resource.getURI() != null) {
                        byIdentity.put(SourceReader.identity(resource.file()), resource);
                    }
                }
            }
        }

        @Override
        public ParsedText open(Path file, boolean imported, ModelProblems problems) throws Refusal {
            PafasResource resource = imported ? byIdentity.get(SourceReader.identity(file)) : root;
            if (resource == null) {
                resource = newResource.get();
                resource.setURI(URI.createFileURI(file.toString()));
            }
            if (!resource.isLoaded()) {
                resource.loadAsImport();
            }
            if (resource.getResourceSet() == null && root.getResourceSet() != null) {
                root.getResourceSet().getResources().add(resource);
            }
            resource.requireAccepted();
            return resource.parsed(problems);
        }

        @Override
        public ParsedText empty(Path file) {
            return root.parsed(new ModelProblems());
        }
    }
}
