package org.fase.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.emf.common.util.URI;
import org.fase.analysis.graph.io.AtomicFile;

/**
 * A workspace file that FASE may have written. The workspace remembers a checksum of what was written; a file without
 * one, or with other content, is the user's own.
 */
public record GeneratedFile(IFile file) {
    private static final QualifiedName CHECKSUM = new QualifiedName("org.fase.sirius", "checksum");

    private static final QualifiedName FINGERPRINT = new QualifiedName("org.fase.sirius", "fingerprint");

    public Path path() {
        return file.getLocation().toPath();
    }

    public URI uri() {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }

    /** Whether FASE created the file, whatever has happened to it since. */
    public boolean wasGenerated() throws CoreException {
        return file.exists() && file.getPersistentProperty(CHECKSUM) != null;
    }

    /** Whether the file is absent, or exactly as FASE left it. */
    public boolean isReplaceable() throws CoreException, IOException {
        return !Files.exists(path(), LinkOption.NOFOLLOW_LINKS) || wasGenerated() && holds(Files.readAllBytes(path()));
    }

    /** Whether this is the content that FASE last left in the file. */
    public boolean holds(byte[] content) throws CoreException {
        return file.exists() && checksum(content).equals(file.getPersistentProperty(CHECKSUM));
    }

    public void write(byte[] content) throws CoreException, IOException {
        Files.createDirectories(file.getParent().getLocation().toPath());
        AtomicFile.write(path(), out -> out.write(content));
        claim();
    }

    /** Notes that the file's present content, if it has any, is FASE's. */
    public void claim() throws CoreException, IOException {
        file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
        if (file.exists()) {
            file.setPersistentProperty(CHECKSUM, checksum(Files.readAllBytes(path())));
        }
    }

    /** Notes the {@link Fingerprint} of the diagram that FASE has left in the file. */
    void rememberFingerprint(byte[] fingerprint) throws CoreException {
        file.setPersistentProperty(FINGERPRINT, checksum(fingerprint));
    }

    boolean hasFingerprint(byte[] fingerprint) throws CoreException {
        return file.exists() && checksum(fingerprint).equals(file.getPersistentProperty(FINGERPRINT));
    }

    private static String checksum(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
