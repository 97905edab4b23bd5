package org.fase.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.graph.io.RtsFormat;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.source.Encodings;

/**
 * A FILE argument, where {@code -} is standard input.
 *
 * @param unsaved the text of a model that came from standard input
 */
record InputFile(Path path, Map<Path, String> unsaved) {
    static final String DESCRIPTION = "A .pafas file, a saved .rts file, or - for standard input.";
    static final Path STANDARD_STREAM = Path.of("-");

    private static final int PEEKED_BYTES = 64;
    private static final Pattern XML = Pattern.compile("\\s*<");
    private static final Pattern ALDEBARAN = Pattern.compile("\\s*des\\s*\\(\\s*[0-9]");

    static InputFile of(Path argument, InputStream standardInput, Limits limits) {
        if (argument.equals(STANDARD_STREAM)) {
            try {
                return read(standardInput, limits);
            } catch (IOException failure) {
                throw new InputException("cannot read standard input: " + failure.getMessage());
            }
        }
        RtsFormat.of(argument).filter(format -> format != RtsFormat.RTS).ifPresent(format -> {
            throw notRead(argument.toString(), format);
        });
        return new InputFile(argument, Map.of());
    }

    private static InputFile read(InputStream in, Limits limits) throws IOException {
        byte[] start = in.readNBytes(PEEKED_BYTES);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
        String beginning = Encodings.decode(start);
        if (ALDEBARAN.matcher(beginning).lookingAt()) {
            throw notRead("standard input", RtsFormat.AUT);
        }
        if (XML.matcher(beginning).lookingAt()) {
            return new InputFile(spool(whole), Map.of());
        }
        int most = (int) (limits.get(Limit.FILE_SIZE) * InputLimits.MEBIBYTE);
        byte[] bytes = whole.readNBytes(most + 1);
        if (bytes.length > most) {
            throw new InputException("standard input has more than " + limits.get(Limit.FILE_SIZE) + " MiB; --"
                    + Limit.FILE_SIZE.option() + " raises that limit");
        }
        return new InputFile(STANDARD_STREAM, Map.of(STANDARD_STREAM, Encodings.decode(bytes)));
    }

    /** A saved graph can be far larger than the memory that its text would fit in. */
    private static Path spool(InputStream graph) throws IOException {
        Path file = Files.createTempFile("standard-input-", ".rts");
        file.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(file)) {
            graph.transferTo(out);
        }
        return file;
    }

    private static InputException notRead(String name, RtsFormat format) {
        String reason = format == RtsFormat.AUT
                ? "it does not say which labels are time steps, or which of them were left out, so the results could"
                        + " be wrong"
                : "it describes a drawing";
        return new InputException("cannot read " + name + ": ." + format.extension() + " is written for other tools but"
                + " not read, since " + reason + ". Give the .pafas file, or a graph saved as .rts");
    }
}
