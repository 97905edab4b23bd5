package org.fase.dsl.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Converts between Eclipse's resources and the paths by which the language knows files. */
public final class WorkspacePaths {
    public static final String EXTENSION = "pafas";

    private WorkspacePaths() {}

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** Where the resource is on the local disk, if it is a model. */
    public static Optional<Path> modelAt(IResource resource) {
        return resource.getType() == IResource.FILE && isModel(resource.getName())
                ? locationOf(resource)
                : Optional.empty();
    }

    public static Optional<Path> locationOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).flatMap(location -> pathOf(location.toOSString()));
    }

    static Optional<Path> pathOf(String location) {
        try {
            return Optional.of(Path.of(location));
        } catch (InvalidPathException notInThisLocale) {
            return Optional.empty();
        }
    }

    /** The resources that show the file: none if it is outside the workspace, several if it is linked. */
    public static List<IFile> inWorkspace(Path file) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return Arrays.stream(root.findFilesForLocationURI(file.toFile().toURI()))
                .filter(IFile::exists)
                .toList();
    }

    /** Every model in an open project. */
    public static Set<Path> all() throws CoreException {
        Set<Path> models = new LinkedHashSet<>();
        IResourceProxyVisitor collect = proxy -> {
            if (isModel(proxy.getName())) {
                modelAt(proxy.requestResource()).ifPresent(models::add);
            }
            return true;
        };
        ResourcesPlugin.getWorkspace().getRoot().accept(collect, IResource.NONE);
        return models;
    }
}
