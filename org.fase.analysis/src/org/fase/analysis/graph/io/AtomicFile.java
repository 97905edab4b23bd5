package org.fase.analysis.graph.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file whole or not at all. The content goes to a draft in the same folder, which is renamed once it is on
 * disk. An exception, a cancellation or the end of the JVM removes the draft and leaves the old file.
 */
public final class AtomicFile {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int MAX_LINKS = 40;

    /** Writes a file's content. Any exception abandons the file. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFile() {}

    /** As {@link #write}, in UTF-8. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    /** @throws IOException with a message for the user, which names the file and the cause */
    public static void write(Path file, Content<OutputStream> content) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device has no old content to keep, and renaming would destroy it.
                try (OutputStream out = Files.newOutputStream(file)) {
                    fill(out, content);
                }
            } else {
                replace(followLinks(file.toAbsolutePath()), content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileErrors.cause(e, "its folder does not exist"), e);
        }
    }

    /** Unlike toRealPath, this also follows a link whose target does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".fase-" + unique + ".tmp");
        Thread removeOnExit = new Thread(() -> draft.toFile().delete(), "Remove unfinished export");
        Runtime.getRuntime().addShutdownHook(removeOnExit);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, draft);
                fill(Channels.newOutputStream(channel), content);
                channel.force(false);
            }
            rename(draft, target);
        } finally {
            Files.deleteIfExists(draft);
            unregister(removeOnExit);
        }
    }

    private static void fill(OutputStream destination, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new KeptOpen(destination), BUFFER_SIZE)) {
            content.writeTo(out);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (old != null && Files.exists(from)) {
            Files.setPosixFilePermissions(to, old.readAttributes().permissions());
        }
    }

    private static void rename(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void unregister(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The JVM is ending and runs the hook, which finds nothing left to remove.
        }
    }

    /** Lets the content close its stream before the channel is forced to disk. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
