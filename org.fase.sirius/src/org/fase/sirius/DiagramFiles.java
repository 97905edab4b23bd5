package org.fase.sirius;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.analysis.graph.io.RtsResourceFactory;
import org.fase.analysis.graph.io.SourceLink;
import org.fase.analysis.rts.Graph;
import org.fase.analysis.rts.TransitionSystem;

/**
 * The two files of a diagram, in a folder beside its source.
 *
 * @param content what the .rts file is to hold
 */
public record DiagramFiles(GeneratedFile rts, GeneratedFile aird, byte[] content) {
    private static final String FOLDER = "diagrams";
    private static final String PROJECT_FOR_OUTSIDE_FILES = "FASE Diagrams";
    private static final int MAX_NAME_LENGTH = 60;

    /** Tells whether replacing a .aird file would lose work of the user's, saved or not. */
    @FunctionalInterface
    public interface UserChanges {
        boolean existIn(GeneratedFile aird) throws CoreException, IOException;
    }

    /** The first pair of names that already shows this model, or under which nothing of the user's would be lost. */
    public static DiagramFiles choose(Path source, TransitionSystem system, UserChanges changes)
            throws CoreException, IOException {
        IContainer folder = folder(source);
        folder.refreshLocal(IResource.DEPTH_ONE, null);
        String name = name(source, system);
        byte[] content = serialize(system, source, file(folder, name + ".rts"));
        for (int copy = 1; ; copy++) {
            String stem = copy == 1 ? name : name + "-" + copy;
            DiagramFiles files = new DiagramFiles(file(folder, stem + ".rts"), file(folder, stem + ".aird"), content);
            if (files.isCurrent() || files.rts.isReplaceable() && !changes.existIn(files.aird)) {
                return files;
            }
        }
    }

    /** Whether the files show the model already, though the user may have rearranged the diagram. */
    public boolean isCurrent() throws CoreException, IOException {
        return rts.holds(content) && rts.isReplaceable() && aird.wasGenerated();
    }

    private static IContainer folder(Path source) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        Optional<IContainer> parent = Arrays.stream(root.findFilesForLocationURI(source.toUri()))
                .filter(file -> file.getProject().isOpen())
                .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()))
                .map(IFile::getParent);
        if (parent.isPresent()) {
            return parent.get().getName().equals(FOLDER)
                    ? parent.get()
                    : parent.get().getFolder(IPath.fromOSString(FOLDER));
        }
        IProject project = root.getProject(PROJECT_FOR_OUTSIDE_FILES);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** As {@code buffers-Pipe-reduced}. Constants are left out, so that changing one refreshes the same diagram. */
    private static String name(Path source, TransitionSystem system) {
        String stem = String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "");
        return safe(stem) + "-" + safe(system.getProcess())
                + (system.getGraph() == Graph.RTS ? "" : "-" + system.getGraph())
                + (system.isMinimized() ? "-minimized" : "");
    }

    /** Keeps to characters that every file system and locale can spell. */
    private static String safe(String name) {
        String safe = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}\\s)]", "")
                .replaceAll("[^A-Za-z0-9-]", "_");
        return safe.substring(0, Math.min(safe.length(), MAX_NAME_LENGTH));
    }

    private static GeneratedFile file(IContainer folder, String name) {
        return new GeneratedFile(folder.getFile(IPath.fromOSString(name)));
    }

    private static byte[] serialize(TransitionSystem system, Path source, GeneratedFile rts) throws IOException {
        TransitionSystem copy = EcoreUtil.copy(system);
        copy.setSource(SourceLink.from(rts.path(), source));
        Resource resource = new RtsResourceFactory().createResource(rts.uri());
        resource.getContents().add(copy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, null);
        return bytes.toByteArray();
    }
}
