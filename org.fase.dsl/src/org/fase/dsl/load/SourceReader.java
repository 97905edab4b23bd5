package org.fase.dsl.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.source.Encodings;

/** Finds and reads local files, preferring the unsaved text of an editor. */
final class SourceReader {
    private final Map<Path, String> unsaved = new HashMap<>();
    private final InputLimits limits;

    /** Why a file was not read. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        private final String code;

        Refusal(String code, Object file, String reason) {
            super("Cannot read '" + file + "': " + reason, null, false, false);
            this.code = code;
        }

        String code() {
            return code;
        }
    }

    SourceReader(Map<Path, String> unsaved, InputLimits limits) {
        for (Map.Entry<Path, String> text : unsaved.entrySet()) {
            this.unsaved.put(identity(text.getKey()), text.getValue());
        }
        this.limits = limits;
    }

    /** The same for all paths that lead to one file. */
    static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** The file that an import names. Either kind of slash separates folders, so that models are portable. */
    static Path resolve(Path importer, String written) throws Refusal {
        String path = written.replace('\\', '/');
        if (path.startsWith("//") || path.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
            throw new Refusal(
                    Codes.NON_LOCAL_IMPORT,
                    written,
                    "only local files can be imported, by a path relative to this one.");
        }
        try {
            // Systems differ in whether they store an accent as a character of its own.
            for (Normalizer.Form form : new Normalizer.Form[] {Normalizer.Form.NFC, Normalizer.Form.NFD}) {
                String variant = Normalizer.normalize(path, form);
                if (!variant.equals(path)
                        && !Files.exists(importer.resolveSibling(path))
                        && Files.exists(importer.resolveSibling(variant))) {
                    path = variant;
                }
            }
            return shorten(importer.resolveSibling(path));
        } catch (InvalidPathException invalid) {
            throw new Refusal(Codes.UNREADABLE_FILE, written, "this system cannot have a file of that name.");
        }
    }

    /** Removes "." and "..", unless a linked folder would make that another file. */
    static Path shorten(Path file) {
        Path shorter = file.normalize();
        return shorter.equals(file) || identity(shorter).equals(identity(file)) ? shorter : file;
    }

    static Path absolute(Path file) {
        return shorten(file.toAbsolutePath());
    }

    /** A pipe is read only if the user names it, since an import of one could wait for ever. */
    String read(Path file, boolean imported) throws Refusal {
        String text = unsaved.get(identity(file));
        if (text == null) {
            if (Files.isDirectory(file)) {
                throw unreadable(file, "it is a folder.");
            }
            if (imported && Files.exists(file) && !Files.isRegularFile(file)) {
                throw unreadable(file, "it is not a regular file.");
            }
            text = Encodings.decode(bytes(file));
        }
        return accepted(file, text);
    }

    /** Reads a file that someone else has opened. */
    String read(Path file, InputStream in) throws Refusal, IOException {
        return accepted(file, Encodings.decode(bytes(file, in)));
    }

    String accepted(Path file, String text) throws Refusal {
        requireWithinLimit(file, text.length());
        if (text.indexOf('\0') >= 0) {
            throw unreadable(file, "it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.");
        }
        return text;
    }

    private byte[] bytes(Path file) throws Refusal {
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(file, Files.size(file));
            return bytes(file, in);
        } catch (NoSuchFileException missing) {
            throw unreadable(file, "there is no such file.");
        } catch (AccessDeniedException denied) {
            throw unreadable(file, "permission is denied.");
        } catch (IOException failure) {
            throw unreadable(file, failure.getMessage() + ".");
        }
    }

    private byte[] bytes(Path file, InputStream in) throws Refusal, IOException {
        byte[] bytes = in.readNBytes((int) limits.maxFileBytes() + 1);
        requireWithinLimit(file, bytes.length);
        return bytes;
    }

    private void requireWithinLimit(Path file, long size) throws Refusal {
        if (size > limits.maxFileBytes()) {
            throw new Refusal(Codes.FILE_SIZE_LIMIT, file, limits.sizeMessage());
        }
    }

    private static Refusal unreadable(Path file, String reason) {
        return new Refusal(Codes.UNREADABLE_FILE, file, reason);
    }
}
